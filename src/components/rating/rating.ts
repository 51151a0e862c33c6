import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { afterDispatch } from '../../dom/events.js';
import { flag, keyword, nativeFlag, number } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $isDisabled } from '../../element/hooks.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formValue, $renderField, $userEdited, $validationAnchor } from '../../forms/hooks.js';
import { submitImplicitly } from '../../forms/submit.js';
import * as strings from '../../i18n/en.js';
import { numberFormat } from '../../i18n/numbers.js';
import { languageOf, translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { itemForKey } from '../../list/keys.js';
import { withHeldValue } from '../../patterns/held-value/held-value.js';
import { $heldText, $hold } from '../../patterns/held-value/hooks.js';
import { withColor } from '../../patterns/props/color.js';
import { withIcon } from '../../patterns/props/icons.js';
import { clamp } from '../../patterns/steps.js';
import palette from '../../theme/colors.css';
import styles from './rating.css';

/**
 * A score out of a few stars. It has the keys of a group of radios.
 *
 * @attr color - The colour of the filled symbols, in place of amber.
 * @attr icon - The symbol.
 * @csspart control - The row of symbols.
 * @csspart empty - The outline of each symbol.
 * @csspart filled - The filled part of each symbol.
 */
export class FluxRating extends withIcon(withColor(withHeldValue(formControl(FluxElement))), 'star') {
  static override styles: CSSResultGroup = [super.styles, palette, styles];

  /** The number of symbols. */
  @number({ fallback: 5 }) max!: number;

  /** `0.5` lets the user choose halves. */
  @number({ fallback: 1 }) step!: number;

  /** The size of the symbols. */
  @keyword(['base', 'sm', 'lg']) size!: 'base' | 'sm' | 'lg';

  /** A second press on the score, Backspace or Delete takes the score away. */
  @flag() clearable!: boolean;

  /** Only shows the score, which may be any fraction. */
  @nativeFlag({ attribute: 'readonly' }) readOnly!: boolean;

  #hovered?: number;

  /** Always `range`, by which bindings know how to treat it. */
  get type(): string {
    return 'range';
  }

  /** The score, or `null` until there is one. */
  get value(): number | null {
    const score = parseFloat(this[$heldText]);
    return score > 0 ? Math.min(score, this.#count) : null;
  }

  set value(value: number | string | null) {
    this[$hold](String(value ?? ''));
  }

  get #count(): number {
    return clamp(Math.floor(this.max), 1, 100);
  }

  /** The scores that can be chosen. */
  get #scores(): number[] {
    const step = this.step === 0.5 ? 0.5 : 1;
    return Array.from({ length: this.#count / step }, (_, at) => (at + 1) * step);
  }

  override [$formValue](): FormValue {
    return String(this.value ?? '');
  }

  override get [$validationAnchor](): HTMLElement | null {
    return this.shadowRoot?.querySelector('[tabindex="0"]') ?? null;
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    this[$validationAnchor]?.focus(options);
  }

  #choose(score: number | null): void {
    if (this[$isDisabled] || score === this.value) return;
    this.#hovered = undefined;
    this.value = score;
    this.focus();
    this[$userEdited]();
  }

  #press(score: number): void {
    this.#choose(this.clearable && score === this.value ? null : score);
  }

  #hover(event: PointerEvent, score?: number): void {
    if (event.pointerType === 'touch' || this[$isDisabled]) return;
    this.#hovered = score;
    this.requestUpdate();
  }

  #onKeydown(event: KeyboardEvent, score: number): void {
    const { value } = this;
    // A given score may lie between two that can be chosen, and an arrow must skip neither.
    const isBetween = value && event.key.startsWith('Arrow') && !this.#scores.includes(value);
    const scores = isBetween ? [...this.#scores, value].sort((one, other) => one - other) : this.#scores;
    const next = itemForKey(event, scores, isBetween ? value : value && score, { axis: 'both' });
    if (next) this.#choose(next);
    else if (event.key === 'Enter') afterDispatch(event, () => submitImplicitly(this));
    else if (this.clearable && /^(Backspace|Delete)$/.test(event.key)) this.#choose(null);
    else if (event.key === ' ') {
      event.preventDefault();
      this.#press(score);
    }
  }

  #wordsFor(score: number): string {
    const { format } = numberFormat(languageOf(this));
    return translate(this, strings.score, { value: format(score), max: format(this.#count) });
  }

  override [$controlAria](): Aria {
    const aria = super[$controlAria]();
    if (this.readOnly) return { ...aria, role: 'group' };
    return {
      ...aria,
      role: 'radiogroup',
      'aria-required': this.required || null,
      'aria-disabled': this[$isDisabled] || null,
    };
  }

  #renderChoice(score: number, isTabStop: boolean): TemplateResult {
    return html`<span
      role="radio"
      aria-label=${this.#wordsFor(score)}
      aria-checked=${score === this.value}
      tabindex=${this[$isDisabled] ? nothing : isTabStop ? 0 : -1}
      @click=${() => this.#press(score)}
      @keydown=${(event: KeyboardEvent) => this.#onKeydown(event, score)}
      @pointerenter=${(event: PointerEvent) => this.#hover(event, score)}
    ></span>`;
  }

  protected override render(): TemplateResult {
    const { icon, readOnly } = this;
    const value = this.value ?? 0;
    const scores = readOnly ? [] : this.#scores;
    const tabStop = scores.find((score) => score >= value);
    if (readOnly || this[$isDisabled]) this.#hovered = undefined;
    const shown = this.#hovered ?? value;
    const symbols = Array.from({ length: this.#count }, (_, at) => {
      const share = clamp(shown - at, 0, 1);
      const own = scores.filter((score) => Math.ceil(score) === at + 1);
      return html`<span class="symbol" .style=${`--_fill-share:${share}`}>
        ${share < 1 ? renderIcon(this, icon, 'outline', 'empty') : nothing}
        ${share ? renderIcon(this, icon, 'solid', 'filled') : nothing}
        <span class="choices">${own.map((score) => this.#renderChoice(score, score === tabStop))}</span>
      </span>`;
    });
    const content = readOnly ? html`<span role="img" aria-label=${this.#wordsFor(value)}>${symbols}</span>` : symbols;
    return this[$renderField](html`<div id="control" part="control" @pointerleave=${this.#hover}>${content}</div>`);
  }
}
