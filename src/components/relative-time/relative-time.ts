import { html, nothing, type CSSResultGroup } from 'lit';
import { memoize } from '../../dom/memoize.js';
import { excerpt, warn } from '../../dom/warn.js';
import { flag, isOn, keyword, number, text } from '../../element/attributes.js';
import { data } from '../../element/data.js';
import { FluxElement } from '../../element/element.js';
import { $connected, $plainSlot } from '../../element/hooks.js';
import { localeOf } from '../../i18n/translate.js';
import { relativeFormatter } from '../../patterns/dates/format.js';
import { dayLength, dayOf, daysBetween, inUtc, localDay, readIso } from '../../patterns/dates/iso.js';
import { $tooltip, $tooltipOptions } from '../../patterns/tooltip/hooks.js';
import { startTooltipOnApproach, type TooltipHost } from '../../patterns/tooltip/start-tooltip.js';
import type { Tooltip, TooltipOptions } from '../../patterns/tooltip/tooltip-popup.js';
import { schedule, unschedule } from './clock.js';
import styles from './relative-time.css';
import { distanceOfDay, distanceOfInstant } from './wording.js';

/** An instant, or a day of the calendar, which is the same day in every zone. */
type Moment = number | string;

const dateFormatter = memoize(
  (locale: string, options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, options),
);

/**
 * A moment in such words as "5 minutes ago", which keep up with the clock.
 *
 * @slot - What shows before the script has come, and when `datetime` cannot be read.
 * @csspart time - The `time` element.
 * @csspart tooltip - The tooltip, while it shows.
 */
export class FluxRelativeTime extends FluxElement implements TooltipHost {
  static override styles: CSSResultGroup = styles;

  /** An instant with its offset, such as `2026-03-09T14:30:00Z`, or a day, such as `2026-03-09`. */
  @text() datetime!: string;

  /** How short the words are. */
  @keyword(['long', 'short', 'narrow']) variant!: 'long' | 'short' | 'narrow';

  /** With `always`, "yesterday" is "1 day ago". */
  @keyword(['auto', 'always']) numeric!: 'auto' | 'always';

  /** With `false`, the words do not change as time goes by. */
  @flag({ fallback: true }) live!: boolean;

  /** Further from now than this many days, it shows the date. */
  @number({ fallback: null }) threshold!: number | null;

  /** The locale of the words. The default is the nearest `lang`. */
  @text() locale!: string;

  /** The options of `Intl.DateTimeFormat` for the date past the threshold, as JSON in the attribute. */
  @data format!: Intl.DateTimeFormatOptions | undefined;

  /** A tooltip. With no words, it gives the full date. */
  @text() tooltip!: string;

  [$tooltip]?: Tooltip;

  #words = '';

  /** Most ticks change no word, and then nothing renders. */
  readonly #tick = (): void => {
    if (this.#word() !== this.#words) this.requestUpdate();
  };

  get #moment(): Moment | undefined {
    const written = this.datetime.trim();
    if (!written) return undefined;
    if (readIso(written, 'datetime')) {
      if (written === dayOf(written)) return written;
      // Every engine reads this form. Without an offset, it is the user's own time.
      const standard = written
        .toUpperCase()
        .replace(/ (?=\d)/, 'T')
        .replace(/ ?([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
      if (!isNaN(Date.parse(standard))) return Date.parse(standard);
    }
    warn(this, `cannot read "${excerpt(written)}". Use ISO text such as 2026-03-09T14:30:00Z.`);
    return undefined;
  }

  #formatDate(moment: Moment, options: Intl.DateTimeFormatOptions): string {
    const isDay = typeof moment === 'string';
    try {
      return dateFormatter(localeOf(this), isDay ? { ...options, timeZone: 'UTC' } : options).format(
        isDay ? inUtc(moment) : moment,
      );
    } catch {
      warn(this, 'has a format that Intl.DateTimeFormat does not take. Use such as {"dateStyle":"long"}.');
      return this.#formatDate(moment, {});
    }
  }

  /** The words for now. It also asks for the next tick. */
  #word(): string {
    const [moment, now] = [this.#moment, Date.now()];
    const isDay = typeof moment === 'string';
    const away = Math.abs(isDay ? daysBetween(localDay(), moment) * dayLength : (moment ?? 0) - now);
    if (moment === undefined || !this.live || !this.isConnected) unschedule(this.#tick);
    else schedule(this.#tick, isDay || away > 7_200_000 ? 60_000 : away > 90_000 ? 15_000 : 1000);

    if (moment === undefined) return '';
    if (away > (this.threshold ?? Infinity) * dayLength)
      return this.#formatDate(moment, this.format ?? { dateStyle: 'medium' });
    const { amount, unit, isLoose } = isDay ? distanceOfDay(moment, localDay()) : distanceOfInstant(moment, now);
    return relativeFormatter(localeOf(this), {
      style: this.variant,
      numeric: isLoose ? 'always' : this.numeric,
    }).format(amount, unit);
  }

  get #hasTooltip(): boolean {
    return this.hasAttribute('tooltip') && isOn(this.tooltip) && !!this.#words;
  }

  [$tooltipOptions](): TooltipOptions {
    return {
      mode: () => (this.#hasTooltip ? 'hover' : undefined),
      placement: () => ({ anchor: this, side: 'top', align: 'center', gap: 5 }),
      eventTargets: () => [],
    };
  }

  override [$connected](): void {
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unschedule(this.#tick);
  }

  protected override render(): unknown {
    this.#words = this.#word();
    let hint = '';
    if (this.#hasTooltip) {
      const moment = this.#moment!;
      const full = (): string =>
        this.#formatDate(moment, { dateStyle: 'full', timeStyle: typeof moment === 'string' ? undefined : 'short' });
      hint = /^(true|tooltip)?$/.test(this.tooltip) ? full() : this.tooltip;
      startTooltipOnApproach(this);
    } else this[$tooltip]?.dismiss();
    if (!this.#words) return this[$plainSlot];
    // No space may stand around the words, which are a part of a sentence.
    return html`<time part="time" datetime=${this.datetime} tabindex=${hint ? 0 : nothing} aria-description=${hint || nothing}>${this.#words}</time>${this[$tooltip]?.render(hint, '')}`;
  }
}
