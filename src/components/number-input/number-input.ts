import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { afterDispatch } from '../../dom/events.js';
import { flag, keyword, number, openKeyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $isDisabled } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formValue, $native, $renderField, $syncForm, $userEdited } from '../../forms/hooks.js';
import * as strings from '../../i18n/en.js';
import { languageOf, translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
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
  $typedText,
} from '../../patterns/held-value/hooks.js';
import { withTypedValue } from '../../patterns/held-value/typed-value.js';
import box from '../../patterns/input-box.css';
import { $showsLoading } from '../../patterns/props/hooks.js';
import { withIcons, withLeadingIcon } from '../../patterns/props/icons.js';
import { renderKbd, withKbd } from '../../patterns/props/kbd.js';
import { withLoading } from '../../patterns/props/loading.js';
import { withSize } from '../../patterns/props/size.js';
import { afterSteps, clamp, stepsTo } from '../../patterns/steps.js';
import { exactFormat, formatOptions } from './format-options.js';
import { formatLimitMessages } from './limit-message.js';
import styles from './number-input.css';
import { fromScript, isPlainNumber, readNumber, withoutGroups } from './number-text.js';
import { stepOf, UserSteps } from './user-steps.js';

/**
 * A number that is shown and typed as the locale writes it, and posted plain, as `1234.5`.
 *
 * @slot icon - Replaces the `icon` attribute.
 * @slot icon-leading - Another name for the `icon` slot.
 * @slot icon-trailing - Replaces the `icon:trailing` attribute.
 * @csspart box - The bordered box around the text and its buttons.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 * @csspart kbd - The shortcut hint.
 * @csspart spinner - The spinner, while the input is loading.
 * @csspart action - Each button.
 * @csspart action-icon - The icon in a button.
 */
export class FluxNumberInput extends withIcons(
  withLeadingIcon(withKbd(withSize(withLoading(withTypedValue(withHeldValue(formControl(FluxElement))))))),
  'mini',
) {
  static override styles: CSSResultGroup = [super.styles, box, styles];

  /** The look. */
  @openKeyword('outline') variant!: Variant<'outline' | 'filled'>;

  /** The lowest valid number. */
  @number({ fallback: null }) min!: number | null;

  /** The highest valid number. */
  @number({ fallback: null }) max!: number | null;

  /**
   * How far a button or an arrow key moves. If it is given, and is not `any`, numbers between steps are invalid.
   * Without it, a percentage moves by one percent.
   */
  @text({ fallback: '1' }) step!: string;

  /** How far Shift with an arrow, Page Up and Page Down move. It is ten steps by default. */
  @number({ fallback: null }) bigStep!: number | null;

  /** Where the two buttons are: both at the end, one at each end, or nowhere. */
  @keyword(['end', 'split', 'false']) buttons!: 'end' | 'split' | 'false';

  /** The language whose numbers it shows and reads, in place of the nearest `lang`. */
  @text() locale!: string;

  /** The options of `Intl.NumberFormat`, as JSON in the attribute. None of them hides a digit of the value. */
  @formatOptions format!: Intl.NumberFormatOptions;

  /** Adds a button that empties the input, while it has a value. */
  @flag() clearable!: boolean;

  /** Adds a button that copies the value. */
  @flag() copyable!: boolean;

  readonly #copier = new Copier(this);
  readonly #steps: UserSteps = new UserSteps(this);

  #givesNumbers = false;
  /** The mark between groups of digits, from when the text was last well formed until the user types another. */
  #ownGroupMark = '';

  /** Always `number`, by which bindings know how to treat it. */
  get type(): string {
    return 'number';
  }

  /** Plain digits, or `''` for none. Once it is given a number it gives numbers back, so that a model keeps its type. */
  get value(): string | number {
    const digits = this.#digits;
    return this.#givesNumbers && digits && fromScript(String(+digits)) === digits.replace(/\.0*$|(?<=\.\d*)0+$/, '')
      ? +digits
      : digits;
  }

  set value(value: string | number | null) {
    if (value != null && value !== '') this.#givesNumbers = typeof value === 'number';
    this[$assign](Number.isNaN(value) ? '' : value);
  }

  get #digits(): string {
    return this[$formValue]() as string;
  }

  /** The value as a number, or `NaN` if there is none. */
  get valueAsNumber(): number {
    return parseFloat(this.#digits);
  }

  set valueAsNumber(value: number) {
    this[$assign](isNaN(value) ? '' : String(value));
  }

  /** Raises the value by steps, no further than `max`. */
  stepUp(steps = 1): void {
    const [base, step] = [this.min ?? 0, stepOf(this)];
    const from = stepsTo(base, step, this.valueAsNumber || 0);
    const to = steps > 0 ? Math.floor(from) + steps : Math.ceil(from) + steps;
    const last = this.max === null ? Infinity : Math.floor(stepsTo(base, step, this.max));
    const next = afterSteps(base, step, clamp(to, this.min === null ? -Infinity : 0, last));
    // From beyond a limit, a step away from the range would come back into it, against its own direction.
    if (!this.#digits || (next - this.valueAsNumber) * steps > 0) this[$assign](String(next));
  }

  /** Lowers the value by steps, no further than `min`. */
  stepDown(steps = 1): void {
    this.stepUp(-steps);
  }

  get #numberFormat(): Intl.NumberFormat {
    return exactFormat(this.locale.replaceAll('_', '-') || languageOf(this), this.format);
  }

  override [$formValue](): FormValue {
    const text = fromScript(this[$heldText]);
    return isPlainNumber(text) ? text : '';
  }

  override [$typedText](event: Event): void {
    const { inputType = '', data } = event as InputEvent;
    const mark = this.#ownGroupMark;
    const addsNoMark = /^(delete|history)/.test(inputType) || data?.includes(mark) === false;
    if (!addsNoMark || !this[$textField].value.includes(mark)) this.#ownGroupMark = '';
    super[$typedText](event);
  }

  [$parse](typed: string): string {
    // The mark keeps what could not be read from passing for a script's number, as `1e5` would.
    return readNumber(withoutGroups(typed, this.#ownGroupMark), this.#numberFormat) ?? (typed.trim() && `\0${typed}`);
  }

  [$format](): string {
    const value = this.#digits;
    return value ? this.#numberFormat.format(value as never) : this[$heldText].replace('\0', '');
  }

  override [$problem](): string {
    if (this.#digits || !this[$heldText].trim()) return '';
    return translate(this, strings.enterNumber, { example: this.#numberFormat.format(1234.5) });
  }

  override [$syncForm](): void {
    const step = this.getAttribute('step') ?? 'any';
    const { min, max } = this;
    Object.assign(this[$native], { type: 'number', min: min ?? '', max: max ?? '', step, value: this.#digits });
    formatLimitMessages(this[$native], () => this.#numberFormat);
    super[$syncForm]();
  }

  override [$createField](): HTMLInputElement {
    const field = super[$createField]();
    field.addEventListener('keydown', (event) => this.#steps.onKeydown(event));
    field.addEventListener('beforeinput', () => this.#noteGroups());
    field.addEventListener('paste', keepLinesApart);
    return field;
  }

  /** A digit that is added to `1,234` or taken from it must not turn its comma into a decimal mark. */
  #noteGroups(): void {
    const parts = this.#digits ? this.#numberFormat.formatToParts(this.#digits as never) : [];
    if (this[$textField].value !== parts.map(({ value }) => value).join('')) return;
    this.#ownGroupMark = parts.find(({ type }) => type === 'group')?.value ?? '';
  }

  #clear(): void {
    this[$commitTyping]();
    this[$hold]('');
    this.focus();
    this[$userEdited]();
  }

  override [$controlAria](): Aria {
    const value = this.#digits;
    return {
      ...super[$controlAria](),
      role: 'spinbutton',
      'aria-valuemin': this.min,
      'aria-valuemax': this.max,
      'aria-valuenow': value || null,
      'aria-valuetext': value ? this[$format]() : null,
    };
  }

  protected override render(): TemplateResult {
    const { iconVariant } = this;
    const field = this[$textField];
    const isSplit = this.buttons === 'split';
    const canClear = this.clearable && this[$heldText] && !this.readOnly && !this[$isDisabled];
    const copyIcon = this.#copier.outcome === 'copied' ? 'check' : 'clipboard-document';
    field.className = this.buttons;
    // The decimal keyboard of an iPhone has no minus sign.
    if (!this.hasAttribute('inputmode') && this.min !== null && this.min >= 0) field.inputMode = 'decimal';
    return this[$renderField](
      html`<div class="box" part="box">
        ${isSplit ? this.#steps.renderButton(-1) : nothing}
        <slot name="icon"><slot name="icon-leading">${renderIcon(this, this.icon || this.iconLeading, iconVariant)}</slot></slot>
        ${field}
        ${this[$showsLoading] ? renderIcon(this, 'loading', 'micro', 'spinner') : nothing}
        ${renderKbd(this.kbd)}
        <slot name="icon-trailing">${renderIcon(this, this.iconTrailing, iconVariant, 'icon-trailing')}</slot>
        ${canClear ? this[$renderAction](translate(this, strings.clear), 'x-mark', this.#clear, -1) : nothing}
        ${this.copyable ? this[$renderAction](translate(this, strings.copy), copyIcon, () => this.#copier.copy(this.#digits)) : nothing}
        ${isSplit ? nothing : this.#steps.renderButton(-1)}
        ${this.#steps.renderButton(1)}
      </div>`,
      this.copyable ? this.#copier.renderStatus() : nothing,
    );
  }
}

/** The browser would join pasted lines with spaces, and `100` above `200` would read as `100 200`. */
function keepLinesApart(event: ClipboardEvent): void {
  const lines = event.clipboardData
    ?.getData('text/plain')
    .trim()
    .split(/[\r\n]+/);
  if (!lines?.[1]) return;
  afterDispatch(event, () => {
    // If the page has stopped the event, the browser has pasted by now.
    if (!event.eventPhase) return;
    event.preventDefault();
    document.execCommand('insertText', false, lines.join('\t'));
  });
}
