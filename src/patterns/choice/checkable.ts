import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { $control } from '../../a11y/hooks.js';
import { hasContent, watchContent } from '../../dom/content.js';
import { afterDispatch } from '../../dom/events.js';
import { takesPress } from '../../dom/inner-control.js';
import { isMatch } from '../../dom/tree.js';
import { nativeFlag } from '../../element/attributes.js';
import { $byId, $connected, $isDisabled, $setState } from '../../element/hooks.js';
import type { ElementClass, MixinArguments } from '../../element/mixin.js';
import { withCopiedState } from '../../forms/copied-state.js';
import { renderBadge, renderError } from '../../forms/field-parts.js';
import type { FormControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import {
  $boundValue,
  $copied,
  $formState,
  $formValue,
  $native,
  $ownLabel,
  $reset,
  $restore,
  $showsMessages,
  $syncForm,
  $userEdited,
  $valueChanged,
} from '../../forms/hooks.js';
import { displaysOf, fields, messageOf } from '../../forms/messages.js';
import { interceptInput } from '../../forms/native.js';
import { submitImplicitly } from '../../forms/submit.js';
import { forgetsState } from '../../forms/values.js';
import styles from './checkable.css';
import { $kind, $ownState, $postedValue, $press, $renderChoice, $shownChecked } from './hooks.js';

/**
 * Makes a control one that is on or off, around a native checkbox or radio.
 *
 * @slot - The label, in place of the attribute.
 * @attr value - What the form posts while it is on.
 * @csspart control - The native input, which is transparent and carries the focus ring.
 * @csspart indicator - What shows the state.
 * @cssstate checked - The control is on.
 * @cssstate disabled - The control is disabled, by itself or by what is around it.
 */
export function checkable<T extends ElementClass<FormControl>>(Base: T) {
  abstract class Checkable extends withCopiedState(Base) {
    static override styles: CSSResultGroup = [Base.styles, styles];

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'value'];
    }

    /** Whether it is on at first, and after a reset. */
    @nativeFlag({ attribute: 'checked' }) defaultChecked!: boolean;

    /** The state that a user or a script has given it. */
    [$ownState]?: boolean;

    /** The state that it last showed. */
    [$shownChecked] = false;

    /** What `value` was last set to, which need not be text. */
    declare [$boundValue]?: unknown;

    #native?: HTMLInputElement;
    #typeHinted = false;
    #boundAsValue = false;

    constructor(...args: MixinArguments) {
      super(...args);
      this.addEventListener('click', this.#onClick, true);
      const copy = this[$copied];
      if (copy && copy.checked !== this.defaultChecked) this[$ownState] = copy.checked;
    }

    override [$connected](): void {
      super[$connected]();
      const copy = this[$copied];
      this[$copied] = undefined;
      // Its group's `value` may say otherwise than its own `checked`.
      if (copy && this[$ownState] === undefined && copy.checked !== this.checked) this.checked = copy.checked;
    }

    get [$kind](): 'checkbox' | 'radio' {
      return 'checkbox';
    }

    get [$native](): HTMLInputElement {
      if (this.#native) return this.#native;
      const native = (this.#native = Object.assign(document.createElement('input'), {
        id: 'control',
        type: this[$kind],
      }));
      native.setAttribute('part', 'control');
      interceptInput(native, (event) => event.stopImmediatePropagation());
      native.addEventListener('change', () => {
        // Tools that fill in forms send no click.
        if (native.checked !== this.checked) this.checked = native.checked;
        this[$userEdited]();
      });
      native.addEventListener('keypress', (event) => {
        if (event.key === 'Enter') afterDispatch(event, () => submitImplicitly(this));
      });
      return native;
    }

    /** `checkbox` or `radio`, by which bindings know how to treat it. Assigning changes nothing. */
    get type(): string {
      return this[$kind];
    }

    set type(_hint: string) {
      this.#typeHinted = true;
    }

    /**
     * What the form posts while it is on.
     * @attr value
     */
    get value(): string {
      return this.#boundAsValue ? (this.checked as never) : this[$postedValue];
    }

    set value(value: string) {
      // Without `type="checkbox"`, Vue's `v-model` writes its boolean here, and reads it back from here.
      this.#boundAsValue = typeof value === 'boolean' && this[$kind] === 'checkbox' && !this.#typeHinted;
      if (this.#boundAsValue) this.checked = !!value;
      else this.setAttribute('value', ((this[$boundValue] = value) as string) ?? '');
    }

    get [$postedValue](): string {
      return this.getAttribute('value') ?? 'on';
    }

    /** Whether it is on now. The `checked` attribute is only its default. */
    get checked(): boolean {
      return this[$ownState] ?? this.defaultChecked;
    }

    set checked(checked: boolean) {
      this[$ownState] = !!checked;
      this[$valueChanged]();
    }

    override click(): void {
      if (this.isConnected) this.performUpdate();
      if (this[$control]) this[$control].click();
      else super.click();
    }

    /** Does what a press does. It returns how to undo that, or nothing if nothing has changed. */
    [$press](): (() => void) | undefined {
      const { checked } = this;
      this.checked = !checked;
      return () => (this.checked = checked);
    }

    /** The whole element is the label. A `<label>` inside would have the page hear each click twice. */
    #onClick(event: Event): void {
      const path = event.composedPath() as Element[];
      const onInput = path[0] === this[$native];
      const within = path.slice(0, path.indexOf(this));
      if (this[$isDisabled] || (!onInput && within.some((each) => takesPress(each) || isMatch(each, '#error')))) return;
      const undo = this[$press]();
      const finish = (): void => {
        if (onInput) return;
        // A label around this element must not press it again.
        if (within.length && this.closest('label')) event.preventDefault();
        this.focus();
        if (undo) this[$userEdited]();
      };
      afterDispatch(event, finish, undo);
    }

    override [$syncForm](): void {
      const { checked } = this;
      const native = this[$native];
      if (native.checked !== checked) native.checked = checked;
      native.required = this.required && this[$kind] === 'checkbox';
      this[$shownChecked] = checked;
      this[$setState]('checked', checked);
      this[$setState]('disabled', this[$isDisabled]);
      super[$syncForm]();
    }

    [$formValue](): FormValue {
      return this.checked ? this[$postedValue] : null;
    }

    override [$formState](): FormValue {
      return forgetsState(this) ? null : String(this.checked);
    }

    [$reset](): void {
      this[$copied] = undefined;
      this[$ownState] = undefined;
    }

    [$restore](state: FormValue): void {
      if (String(this.checked) !== state) this.checked = state === 'true';
    }

    override get [$showsMessages](): boolean {
      return super[$showsMessages] || hasContent(this);
    }

    override get [$ownLabel](): HTMLElement | null {
      return this.label || hasContent(this) ? this[$byId]('label') : null;
    }

    /** The input and its indicator, then the words. `icons` go before and after the label. */
    [$renderChoice](icon?: unknown, iconTrailing?: unknown): TemplateResult {
      watchContent(this, this);
      const content = hasContent(this);
      const slot = content ? html`<slot class="content"></slot>` : nothing;
      const { label } = this;
      const description = this.description || this.descriptionTrailing;
      const error = !fields.has(this) && !displaysOf(this).length && messageOf(this);
      const hasWords = label || content || description || error || icon;
      const words =
        hasWords &&
        html`
      <div class="text" aria-disabled=${this[$isDisabled] || nothing}>
        <span id="label" part="label" class=${this.labelSrOnly ? 'sr-only' : nothing}>
          ${icon}${label || slot}${renderBadge(this.badge)}${iconTrailing}
        </span>
        ${description ? html`<div class="description" part="description">${description}</div>` : nothing}
        ${label && slot}
        ${renderError(this, error)}
      </div>
    `;
      return html`${this[$native]}<span class="indicator ${this[$kind]}" part="indicator"></span>${words || nothing}`;
    }
  }
  return Checkable;
}
