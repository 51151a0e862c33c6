import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { $control } from '../../a11y/hooks.js';
import { isComposing } from '../../dom/composing.js';
import { isMatch } from '../../dom/tree.js';
import { isOn, keyword, text } from '../../element/attributes.js';
import { $renderNow } from '../../element/hooks.js';
import { $reset, $userEdited } from '../../forms/hooks.js';
import { defaultsOf } from '../../forms/values.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { toValues } from '../../list/choices.js';
import type { Entry } from '../../list/entries.js';
import { FocusKeeper } from '../../list/focus-keeper.js';
import { hasModifier, inlineStep } from '../../list/keys.js';
import {
  $assign,
  $chosen,
  $leftTyped,
  $listsAll,
  $pick,
  $picker,
  $renderChosen,
  $renderMedia,
} from '../select/hooks.js';
import { FluxSelectOption } from '../select/select-option.js';
import { FluxSelect } from '../select/select.js';
import { createRowOf, separators, splitNames, takeNames } from './names.js';
import styles from './pillbox.css';

const labelOf = ({ element, label }: Entry): string => element.getAttribute('selected-label') || label;

/**
 * A select whose choices are pills, in the order in which they were made. The arrow keys move among the pills, and
 * Backspace removes one.
 *
 * @slot - `flux-pillbox-option`s, and the other parts.
 * @slot trigger - A `flux-pillbox-trigger`.
 * @slot input - A `flux-pillbox-input`.
 * @slot search - A `flux-pillbox-search`.
 * @fires create - The user has chosen the `flux-pillbox-option-create`. The event's `detail` is the text.
 * @csspart pill - Each pill.
 * @csspart remove - The button in a pill.
 */
export class FluxPillbox extends FluxSelect {
  static override styles: CSSResultGroup = [FluxSelect.styles, styles];

  /** With `combobox`, the user types among the pills. */
  @keyword(['listbox', 'combobox']) override variant!: 'listbox' | 'combobox';

  /** A hint in the search box of a `searchable` pillbox. */
  @text({ attribute: 'search:placeholder' }) searchPlaceholder!: string;

  /** The values as a script or the user last had them. Any that are new come after these. */
  #order?: string[];
  #row?: [entries: unknown, row: Element | null];
  /** The label of the pill that went last, which is announced. */
  #removed = '';

  constructor() {
    super();
    new FocusKeeper(this, () => this.#stops);
    this.addEventListener('mousedown', (event) => this.#onMousedown(event));
    this.addEventListener('paste', (event) => this.#onPaste(event));
    this.addEventListener('beforeinput', (event) => this.#onBeforeInput(event));
    this.addEventListener('create', (event) => this[$leftTyped]((event as CustomEvent<string>).detail));
  }

  /** With `multiple`, the values of the pills in their order. Without it, the one value. */
  override get value(): string | string[] {
    const value = super.value;
    return Array.isArray(value) ? this.#inOrder(value, String) : value;
  }

  override set value(value: string | number | readonly (string | number)[] | null) {
    super.value = value;
  }

  override [$assign](values: unknown, labels?: (string | undefined)[]): void {
    this.#order = toValues(values);
    super[$assign](values, labels);
  }

  #inOrder<T>(items: T[], valueOf: (item: T) => string): T[] {
    const order = items.length > 1 && (this.#order ?? defaultsOf(this, true));
    if (!order) return items;
    const places = new Map(order.map((value, at) => [value, at]));
    const placeOf = (item: T): number => places.get(valueOf(item)) ?? order.length;
    return items.toSorted((a, b) => placeOf(a) - placeOf(b));
  }

  override get [$chosen](): Entry[] {
    return this.#inOrder(super[$chosen], (entry) => entry.value);
  }

  override [$pick](entries: Entry[], toggles = false): void {
    this.#order = toValues(this.value);
    super[$pick](entries, toggles);
  }

  override [$reset](): void {
    this.#order = undefined;
    super[$reset]();
  }

  override get [$listsAll](): boolean {
    return super[$listsAll] && !this.#takesText;
  }

  /** The select asks at each reading of its choice, and a long list must not be searched for the row each time. */
  get #takesText(): boolean {
    const { all } = this[$picker].entries;
    if (this.#row?.[0] !== all) this.#row = [all, createRowOf(this)];
    return isOn(this.#row[1]?.getAttribute('as-value'));
  }

  override [$leftTyped](text: string): void {
    if (this.#takesText) void takeNames(this, splitNames(this, text));
  }

  #onPaste(event: ClipboardEvent): void {
    const [input] = event.composedPath();
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!(input instanceof HTMLInputElement) || !this.multiple || !separators.test(pasted) || event.defaultPrevented)
      return;
    event.preventDefault();
    const text = input.value.slice(0, input.selectionStart!) + pasted + input.value.slice(input.selectionEnd!);
    void takeNames(this, splitNames(this, text));
  }

  /** A phone's keyboard tells of a comma only here. */
  #onBeforeInput(event: InputEvent): void {
    if (
      event.inputType !== 'insertText' ||
      event.data?.length !== 1 ||
      !separators.test(event.data) ||
      !this.#takesText
    )
      return;
    event.preventDefault();
    this[$leftTyped](this.query);
  }

  /** The browser would give the focus to the first pill. */
  #onMousedown(event: Event): void {
    const path = event.composedPath();
    if (path[0] === this[$control] || !path.some((each) => isMatch(each, '[part=box],#label'))) return;
    event.preventDefault();
    this.focus();
  }

  #remove(entry: Entry): void {
    this.value = this.multiple ? toValues(this.value).filter((value) => value !== entry.value) : '';
    this.#removed = labelOf(entry);
    this[$userEdited]();
  }

  get #stops(): HTMLElement[] {
    return [...this.shadowRoot!.querySelectorAll<HTMLElement>('[part=remove],#control')];
  }

  #onKeydown(event: KeyboardEvent): void {
    const { key } = event;
    const target = event.target as HTMLInputElement;
    const [stops, chosen] = [this.#stops, this[$chosen]];
    const at = stops.indexOf(target);
    const isOnPill = at < chosen.length;
    if (!chosen.length || this[$picker].isLocked || isComposing(event) || hasModifier(event) || target.selectionEnd)
      return;

    const step = inlineStep(event, this);
    if (isOnPill ? /^(Backspace|Delete|Enter| )$/.test(key) : key === 'Backspace' && !target.value) {
      event.preventDefault();
      // A key that is held to delete the text must stop there.
      if (event.repeat) return;
      const index = Math.min(at, chosen.length - 1);
      this.#remove(chosen[index]!);
      this[$renderNow]();
      this.#stops.at(isOnPill ? Math.max(index - +(key === 'Backspace'), 0) : -1)?.focus();
    } else if (isOnPill ? step || /^(Home|End)$/.test(key) : step < 0) {
      event.preventDefault();
      stops.at(step ? Math.max(at + step, 0) : key === 'Home' ? 0 : -1)?.focus();
    } else if (isOnPill && key !== 'Shift') this.focus();
  }

  #renderPill(entry: Entry): TemplateResult {
    const { element } = entry;
    const name = labelOf(entry);
    const onClick = (event: Event): void => {
      event.preventDefault();
      this.focus();
      this.#remove(entry);
    };
    return html`<span part="pill">
      ${element instanceof FluxSelectOption ? element[$renderMedia](this) : nothing}
      <span class="name">${name}</span>
      <button
        part="remove"
        tabindex="-1"
        aria-label=${translate(this, strings.removeNamed, { name })}
        ?disabled=${this[$picker].isLocked}
        @click=${onClick}
      >${renderIcon(this, 'x-mark', 'micro', 'remove-icon')}</button>
    </span>`;
  }

  override [$renderChosen](control: TemplateResult): unknown {
    // A combobox of one value has that for its text.
    if (!this.multiple && this.variant === 'combobox') return undefined;
    const status = this.#removed && translate(this, strings.removedNamed, { name: this.#removed });
    return html`<div class="pills" aria-disabled=${this[$picker].isLocked || nothing} @keydown=${this.#onKeydown}>
      ${repeat(
        this[$chosen],
        (entry) => entry.value,
        (entry) => this.#renderPill(entry),
      )}${control}
    </div><span class="sr-only" aria-live="polite">${status}</span>`;
  }
}
