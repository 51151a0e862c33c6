import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $control, $controlAria } from '../../a11y/hooks.js';
import { onApproach } from '../../dom/approach.js';
import { watchContent } from '../../dom/content.js';
import { emit } from '../../dom/events.js';
import { flag, keyword } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $byId, $isDisabled, $setState } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formValue, $renderField } from '../../forms/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import popupStyles from '../../overlay/popup.css';
import { loadPlacement, Popup } from '../../overlay/popup.js';
import { Copier } from '../../patterns/copier.js';
import { withHeldValue } from '../../patterns/held-value/held-value.js';
import {
  $assign,
  $commitTyping,
  $createField,
  $format,
  $heldText,
  $hold,
  $parse,
  $problem,
  $renderAction,
  $textField,
} from '../../patterns/held-value/hooks.js';
import { withTypedValue } from '../../patterns/held-value/typed-value.js';
import box from '../../patterns/input-box.css';
import { withSize } from '../../patterns/props/size.js';
import chip from './chip.css';
import styles from './color-picker.css';
import { formats, readColor, readColorFor, writeColor, type Format, type Hsva } from './color.js';
import { $color, $commit, $edit, $pick } from './hooks.js';
import { partRelation, type ColorPickerPart } from './part.js';
import { swatchList, type Swatch } from './swatch-list.js';

/**
 * A colour, typed or chosen in a popup. It reads any CSS colour, and gives its value in `format`.
 *
 * @slot - Parts in any order, in place of the popup's usual layout.
 * @fires beforetoggle - The popup is about to open or close. An opening can be cancelled.
 * @fires toggle - The popup has opened or closed.
 * @csspart box - The bordered box.
 * @csspart preview - The patch of the colour.
 * @csspart action - Each button in the box.
 * @csspart action-icon - The icon in such a button.
 * @csspart panel - The popup.
 * @cssstate open - The popup is open.
 */
export class FluxColorPicker extends withSize(
  withOwnEditListeners(withTypedValue(withHeldValue(formControl(FluxElement)))),
) {
  static override styles: CSSResultGroup = [super.styles, box, popupStyles, chip, styles];

  /** How the value is written. Those that end in `a` have an alpha, and a slider for it. The others refuse `transparent`. */
  @keyword(formats) format!: Format;

  /** A box to type in, or only a button. */
  @keyword(['input', 'button']) type!: 'input' | 'button';

  /** The colours on offer, each perhaps with its name, or `false` for none. The attribute is JSON. */
  @swatchList swatches!: Swatch[] | false;

  /** Adds a button that picks a colour from the screen, where the browser can. */
  @flag() dropper!: boolean;

  /** Adds a button that takes the colour away. */
  @flag() clearable!: boolean;

  /** Adds a button that copies the value, for the `input` type. */
  @flag() copyable!: boolean;

  readonly #parts = new Children<FluxColorPicker, ColorPickerPart>(this, partRelation, () => {});
  readonly #copier = new Copier(this);
  readonly #popup = new Popup(this, {
    panel: 'panel',
    placement: () => ({ anchor: this[$byId]('box')!, side: 'bottom', align: 'start', gap: 4 }),
    returnFocus: () => this.#opener ?? this[$control],
    toggled: (open) => open && this[$byId]('panel')!.focus({ preventScroll: true }),
  });
  /** The colour as the user has set it, which holds a hue that a grey's text does not, and the text and format that it is for. */
  #exact: { text: string; format?: Format; color?: Hsva } = { text: '' };
  #lastColor: Hsva = { h: 0, s: 1, v: 1, a: 1 };
  #uncommitted?: string;
  #opener?: HTMLElement | null;

  constructor() {
    super();
    onApproach(this, loadPlacement);
  }

  /** The colour in `format`, or text that is no colour. The `value` attribute is only its default. */
  get value(): string {
    return this[$formValue]() as string;
  }

  set value(value: string | null) {
    this[$assign](value);
  }

  /** Opens the popup. */
  showPicker(): void {
    if (this.#isLocked || this.#popup.open) return;
    this.#opener = this.shadowRoot?.activeElement as HTMLElement | null;
    this.#popup.show();
  }

  get #isLocked(): boolean {
    return this[$isDisabled] || this.readOnly;
  }

  get #chosen(): Hsva | undefined {
    const { [$heldText]: text, format } = this;
    if (text !== this.#exact.text || format !== this.#exact.format) {
      const { color: before, text: textBefore } = this.#exact;
      const color = readColorFor(text, format);
      const isSame = before && color && writeColor(color, format) === textBefore;
      this.#exact = { text, format, color: isSame ? before : color };
      if (color && !isSame) this.#lastColor = color.s && color.v ? color : { ...color, h: this.#lastColor.h };
    }
    return this.#exact.color;
  }

  /** The colour that the parts show, which while there is no value is the last that there was. */
  get [$color](): Hsva {
    void this.#chosen;
    return this.format.endsWith('a') ? this.#lastColor : { ...this.#lastColor, a: 1 };
  }

  override [$formValue](): FormValue {
    const color = this.#chosen;
    return color ? writeColor(color, this.format) : this[$heldText].trim();
  }

  [$parse](text: string): string {
    return text;
  }

  [$format](): string {
    return this.value;
  }

  override [$problem](): string {
    if (this.#chosen || !this.value) return '';
    return translate(this, strings.enterColor, { example: writeColor(readColor('#3b82f6')!, this.format) });
  }

  /** Takes a step of the user's edit: text, or a change to some of the colour's channels. */
  [$edit](change: string | Partial<Hsva>): void {
    if (this.#isLocked) return;
    this[$commitTyping]();
    const before = this.value;
    this.#uncommitted ??= before;
    if (typeof change === 'string') this[$hold](change);
    else {
      const color = (this.#lastColor = { ...this[$color], ...change });
      this.#exact = { text: writeColor(color, this.format), format: this.format, color };
      this[$hold](this.#exact.text);
    }
    if (this.value !== before) emit(this, 'input', { bubbles: true, composed: true });
  }

  /** Ends the user's edit, with a `change` if it made one. */
  [$commit](): void {
    const before = this.#uncommitted;
    this.#uncommitted = undefined;
    if (before !== undefined && before !== this.value) emit(this, 'change', { bubbles: true });
  }

  /** A whole edit in one step. */
  [$pick](change: string | Partial<Hsva>): void {
    this[$edit](change);
    this[$commit]();
  }

  override [$createField](): HTMLInputElement {
    const field = super[$createField]();
    field.autocapitalize = 'off';
    field.addEventListener('keydown', ({ key }) => key === 'ArrowDown' && this.showPicker());
    return field;
  }

  #toggle(): void {
    if (this.#popup.open) this.#popup.dismiss();
    else this.showPicker();
  }

  #clear(): void {
    this.#popup.dismiss();
    this.focus();
    this[$pick]('');
  }

  override [$controlAria](): Aria {
    const aria = super[$controlAria]();
    if (this.type === 'input') return aria;
    const isNamed = aria['aria-label'] || (aria['aria-labelledby'] as Element[]).length;
    return {
      ...aria,
      'aria-label': isNamed ? aria['aria-label'] : translate(this, strings.chooseColor),
      'aria-description': [this.value, aria['aria-description']].filter(Boolean).join(' ') || null,
    };
  }

  override [$afterRender](): void {
    super[$afterRender]();
    if (this.#isLocked) this.#popup.dismiss();
    this[$setState]('open', this.#popup.open);
    for (const part of this.#parts.all) part.requestUpdate();
  }

  get #canClear(): boolean {
    return this.clearable && !!this.value && !this.#isLocked;
  }

  #renderLayout(): TemplateResult {
    const clear = this.#canClear && this[$renderAction](translate(this, strings.clear), 'x-mark', this.#clear);
    return html`<flux-color-picker-area></flux-color-picker-area>
      <div class="row">
        ${this.dropper ? html`<flux-color-picker-dropper></flux-color-picker-dropper>` : nothing}
        <div class="sliders">
          <flux-color-picker-slider></flux-color-picker-slider>
          ${this.format.endsWith('a') ? html`<flux-color-picker-slider channel="alpha"></flux-color-picker-slider>` : nothing}
        </div>
      </div>
      ${this.type === 'button' ? html`<div class="row"><flux-color-picker-input></flux-color-picker-input>${clear || nothing}</div>` : nothing}
      ${this.swatches ? html`<flux-color-picker-swatches></flux-color-picker-swatches>` : nothing}`;
  }

  #renderPanel(): unknown {
    if (!this.#popup.open) return this.#popup.whileClosed;
    return html`<div id="panel" part="panel" popover="manual" role="dialog" tabindex="-1" aria-label=${translate(this, strings.chooseColor)}>
      ${this.firstElementChild ? html`<slot></slot>` : this.#renderLayout()}
    </div>`;
  }

  #renderTrigger(isAlone: boolean): TemplateResult {
    const color = this.#chosen && `--_color:${writeColor(this[$color], 'hexa')}`;
    const patch = html`<span class="chip" part="preview" .style=${color ?? ''}></span>`;
    const [isLocked, { open }] = [this.#isLocked, this.#popup];
    return isAlone
      ? html`<button id="control" part="control" aria-haspopup="dialog" aria-expanded=${open} ?disabled=${isLocked} @click=${this.#toggle}>${patch}</button>`
      : html`<button
          id="trigger"
          class="action"
          part="action"
          tabindex="-1"
          aria-label=${translate(this, strings.chooseColor)}
          aria-haspopup="dialog"
          aria-expanded=${open}
          ?disabled=${isLocked}
          @click=${this.#toggle}
        >${patch}</button>`;
  }

  protected override render(): TemplateResult {
    const copyIcon = this.#copier.outcome === 'copied' ? 'check' : 'clipboard-document';
    const copy = (): unknown => this.#copier.copy(this.value);
    const content =
      this.type === 'button'
        ? this.#renderTrigger(true)
        : html`${this.#renderTrigger(false)}${this[$textField]}
          ${this.#canClear ? this[$renderAction](translate(this, strings.clear), 'x-mark', this.#clear, -1) : nothing}
          ${this.copyable ? [this[$renderAction](translate(this, strings.copy), copyIcon, copy), this.#copier.renderStatus()] : nothing}`;
    watchContent(this, this);
    return this[$renderField](
      html`<div id="box" class="box ${this.type}" part="box">${content}</div>${this.#renderPanel()}`,
    );
  }
}
