import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { $control } from '../../a11y/hooks.js';
import { LateCode } from '../../dom/late-code.js';
import { flag, keyword } from '../../element/attributes.js';
import { $afterRender, $isDisabled } from '../../element/hooks.js';
import { LateEngine } from '../../element/late-engine.js';
import { $renderField, $reset, $valueChanged } from '../../forms/hooks.js';
import { $kind, $mode, $store } from '../../patterns/dates/hooks.js';
import { dayFrom, partsOf, weekdayOf, type Kind } from '../../patterns/dates/iso.js';
import box from '../../patterns/dates/month-box.css';
import { inputsKeyword, monthCount, openingDay, startDayOf, withMonths } from '../../patterns/dates/props.js';
import type { DateRange } from '../../patterns/dates/public-types.js';
import type { Mode } from '../../patterns/dates/selection.js';
import { TemporalElement } from '../../patterns/dates/temporal.js';
import styles from './calendar.css';

const code = new LateCode(() => import('./engine.js'));

/**
 * A calendar on the page, for one day, several, or a range.
 *
 * @csspart inputs - The row of text boxes that `with-inputs` adds.
 * @csspart control - Each of those text boxes.
 */
export class FluxCalendar extends withMonths(TemporalElement) {
  static override styles: CSSResultGroup = [super.styles, box, styles];

  /** Whether one day, several, or a range is chosen. */
  @keyword(['single', 'multiple', 'range']) mode!: 'single' | 'multiple' | 'range';

  /** Another spelling of `mode="multiple"`. */
  @flag() multiple!: boolean;

  /** The size of the days. */
  @keyword(['base', 'xs', 'sm', 'lg', 'xl', '2xl']) size!: 'base' | 'xs' | 'sm' | 'lg' | 'xl' | '2xl';

  /** With `false`, the months cannot be turned. */
  @flag({ fallback: true }) navigation!: boolean;

  /** It only shows its value. */
  @flag() static!: boolean;

  /** Adds text boxes above the months: the browser's date inputs, or with `custom` ones that read any typed date. */
  @inputsKeyword withInputs!: '' | 'native' | 'custom' | boolean;

  readonly #engine = new LateEngine(this, { code, when: 'connected', create: ({ Engine }) => new Engine(this) });

  /** A day such as `2026-03-09`, an array of them, or for a range `{ start, end }` or `null`. */
  get value(): string | string[] | DateRange | null {
    return this[$store].value;
  }

  set value(value: string | string[] | DateRange | null) {
    this[$store].value = value;
    this[$valueChanged]();
  }

  get [$kind](): Kind {
    return 'date';
  }

  get [$mode](): Mode {
    return this.multiple && this.mode === 'single' ? 'multiple' : this.mode;
  }

  override [$reset](): void {
    super[$reset]();
    this.#engine.current?.dropRange();
  }

  /** Empty months of the size that the engine will give them. */
  #renderRoom(): TemplateResult {
    const [year, first] = partsOf(openingDay(this));
    const months = Array.from({ length: monthCount(this) }, (_, at) => {
      const lead = (weekdayOf(dayFrom(year, first + at, 1)) - startDayOf(this) + 7) % 7;
      const [, , length] = partsOf(dayFrom(year, first + at + 1, 0));
      return html`<div class="month" data-weeks=${this.fixedWeeks ? 6 : Math.ceil((lead + length) / 7)}></div>`;
    });
    return html`<div class="months ${this.withInputs && 'below-inputs'}" aria-busy="true">${months}</div>`;
  }

  protected override render(): TemplateResult {
    const engine = this.#engine.current;
    // Labels and validation focus the group, which hands the focus on to a day.
    const tabIndex = this.static || this[$isDisabled] ? nothing : engine ? -1 : 0;
    return this[
      $renderField
    ](html`<div id="control" role="group" tabindex=${tabIndex} @focus=${() => this.#engine.current?.focus()}>
      ${engine?.render() ?? this.#renderRoom()}
    </div>`);
  }

  override [$afterRender](): void {
    super[$afterRender]();
    if (this.shadowRoot!.activeElement === this[$control]) this.#engine.current?.focus();
  }
}
