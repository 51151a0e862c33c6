import { afterDispatch, emit } from '../../dom/events.js';
import { normalize } from '../../dom/normalize.js';
import { elementsByIds } from '../../dom/tree.js';
import { attribute, keyword, nativeFlag, text } from '../../element/attributes.js';
import type { ElementClass } from '../../element/mixin.js';
import { withFormOverrides } from '../../forms/form-overrides.js';
import type { FormValue } from '../../forms/form-value.js';
import {
  $activated,
  $commit,
  $createNative,
  $formState,
  $formValue,
  $forwardAttribute,
  $forwardedAttributes,
  $native,
  $restore,
  $syncForm,
  $valueChanged,
} from '../../forms/hooks.js';
import { controlOf } from '../../forms/labels.js';
import { nativeProperty } from '../../forms/native.js';
import { activate, submitImplicitly, submitsOnEnter } from '../../forms/submit.js';
import { TextControlElement } from '../../forms/text-control.js';

type TextControlClass = ElementClass<TextControlElement<HTMLInputElement>> &
  Pick<typeof TextControlElement, typeof $forwardedAttributes>;

// prettier-ignore
const types = [
  'text', 'search', 'tel', 'url', 'email', 'password', 'number', 'date', 'month', 'week', 'time', 'datetime-local',
  'range', 'color', 'file', 'hidden', 'checkbox', 'radio', 'submit', 'image', 'reset', 'button',
] as const;

const buttonTypes = ['submit', 'image', 'reset', 'button'];
const tickTypes = ['checkbox', 'radio'];

/** The events that only some types have. Listeners are a good part of what an input costs, so these wait for the type. */
// prettier-ignore
const eventsOfTypes: Partial<Record<(typeof types)[number], string>> = {
  file: 'cancel', search: 'search', submit: 'click', image: 'click', reset: 'click', button: 'click',
};

/** React's users write `webkitdirectory=""`, which reaches the property. */
const folderFlag = attribute(
  (value) => value !== null,
  {},
  (value) => (value || value === '' ? '' : null),
);

/**
 * All that a native input is to a form and to a script, for each of its types.
 *
 * @attr {string} value - The default value, which a reset returns to.
 * @attr {string} list - The id of a `<datalist>` of suggestions.
 * @attr capture - The camera that a file input opens.
 * @attr {boolean} webkitdirectory - A file input takes a folder.
 * @attr src - The picture of an image input.
 * @attr {string} passwordrules - What a password manager's new password must be like.
 * @fires cancel - The user closed the file picker with no change.
 */
export function nativeInput<T extends TextControlClass>(Base: T) {
  abstract class NativeInput extends withFormOverrides(Base) {
    // prettier-ignore
    static override [$forwardedAttributes] = [
      'multiple', 'min', 'max', 'step', 'type', ...TextControlElement[$forwardedAttributes], 'pattern', 'accept',
      'capture', 'webkitdirectory', 'passwordrules', 'alt', 'src', 'list', 'checked', 'value',
    ];

    /** Any type of native input. */
    @keyword(types) type!: (typeof types)[number];

    /** The default value, which a reset returns to. */
    @text({ attribute: 'value' }) defaultValue!: string;

    /** Whether a checkbox or radio starts ticked. */
    @nativeFlag({ attribute: 'checked' }) defaultChecked!: boolean;

    /** The lowest valid number or date. */
    @text() min!: string;

    /** The highest valid number or date. */
    @text() max!: string;

    /** The interval between valid numbers or dates. */
    @text() step!: string;

    /** A regular expression that the whole value must match. */
    @text() pattern!: string;

    /** The kinds of file that can be chosen. */
    @text() accept!: string;

    /** Takes several files or email addresses. */
    @nativeFlag() multiple!: boolean;

    /** The text of an image input. */
    @text() alt!: string;

    /** The full address of an image input's picture. */
    get src(): string {
      return this[$native].src;
    }

    set src(address: string) {
      this.setAttribute('src', address);
    }

    /** The chosen files. */
    @nativeProperty files!: FileList | null;

    /** The value as a number. */
    @nativeProperty valueAsNumber!: number;

    /** The value as a date. */
    @nativeProperty valueAsDate!: Date | null;

    /** Whether a checkbox or radio is ticked. */
    @nativeProperty checked!: boolean;

    /** Whether a checkbox shows as neither on nor off. */
    @nativeProperty indeterminate!: boolean;

    /** A file input chooses a folder. */
    @folderFlag webkitdirectory!: boolean;

    #listener?: EventListener;

    /** The `<datalist>` of suggestions. Assigning an id sets the `list` attribute. */
    get list(): HTMLElement | null {
      const [list] = elementsByIds(this, this.getAttribute('list'));
      if (list?.localName !== 'datalist') return null;
      return this.#isTick || this.#isButton || /hidden|password|file/.test(this.type) ? null : list;
    }

    set list(id: HTMLElement | string | null) {
      this.setAttribute('list', typeof id === 'string' ? id : (id?.id ?? ''));
    }

    /** The native labels of the element. A hidden input has `null`. */
    override get labels(): NodeList {
      return this.type === 'hidden' ? null! : super.labels;
    }

    /** Raises a number or date by steps. */
    stepUp(steps = 1): void {
      this[$native].stepUp(steps);
      this[$valueChanged]();
    }

    /** Lowers a number or date by steps. */
    stepDown(steps = 1): void {
      this.stepUp(-steps);
    }

    /** Opens the browser's picker of files, dates, colours or suggestions. */
    showPicker(): void {
      this[$syncForm]();
      this[$native].showPicker();
    }

    get #isTick(): boolean {
      return tickTypes.includes(this.type);
    }

    get #isButton(): boolean {
      return buttonTypes.includes(this.type);
    }

    [$createNative](): HTMLInputElement {
      const input = document.createElement('input');
      input.addEventListener('keypress', (event) => {
        if (event.key !== 'Enter' || !submitsOnEnter(this)) return;
        afterDispatch(event, () => {
          this[$commit]();
          submitImplicitly(this);
        });
      });
      return input;
    }

    override [$forwardAttribute](name: string, value: string | null): void {
      super[$forwardAttribute](name, name === 'type' ? normalize(value) : value);
      const event = name === 'type' && eventsOfTypes[this.type];
      if (event) this[$native].addEventListener(event, (this.#listener ??= (heard) => this.#onEventOfType(heard)));
    }

    #onEventOfType(event: Event): void {
      if (event.type === 'click') {
        if (this.#isButton) afterDispatch(event, () => activate(this));
      } else if (!event.composed) emit(this, event.type, event);
    }

    override [$activated](): void {
      if (this.#isButton) activate(this);
      else if (/file|color/.test(this.type) && navigator.userActivation.isActive) this.showPicker();
      else if (this.type === 'hidden') {
        // The browser takes any element of ours for the control of a label around it.
        const control = controlOf(this.closest('label:not([for])'));
        control?.focus();
        control?.click();
      }
    }

    override [$formValue](): FormValue {
      const { type } = this;
      if (buttonTypes.includes(type) || (tickTypes.includes(type) && !this.checked)) return null;
      const { files } = this[$native];
      if (type === 'hidden' && /^_charset_$/i.test(this.name)) return 'UTF-8';
      // Only text has a direction to post.
      if (!files && !/^(hidden|text|search|tel|url|email|password)$/.test(type)) return this.value;
      if (!files) return super[$formValue]();
      const entries = new FormData();
      const none = new File([], '', { type: 'application/octet-stream' });
      if (this.name) for (const file of files.length ? files : [none]) entries.append(this.name, file);
      return entries;
    }

    override [$formState](): FormValue {
      if (this.#isTick) return this.checked === this.defaultChecked ? null : String(this.checked);
      return /password|file/.test(this.type) ? null : super[$formState]();
    }

    override [$restore](state: FormValue): void {
      if (this.#isTick) this.checked = state === 'true';
      else super[$restore](state);
    }
  }
  return NativeInput;
}
