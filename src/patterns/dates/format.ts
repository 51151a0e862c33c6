/* The words, order and digits of a locale, all from `Intl`. */
import { memoize } from '../../dom/memoize.js';
import { localeOf, type Speaker } from '../../i18n/translate.js';
import { inUtc, type Kind } from './iso.js';

type Options = Intl.DateTimeFormatOptions;
export type Localized = Speaker & { timeFormat?: string };

/** The calendar that a locale's dates are shown in. Values are Gregorian in all of them. */
export const calendarOf = memoize((locale: string) => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  return calendar === 'persian' || calendar === 'buddhist' ? calendar : 'gregory';
});

/** It formats what `inUtc` gives. */
export const formatter = memoize(
  (locale: string, options: Options) =>
    new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: calendarOf(locale), ...options }),
);

export const relativeFormatter = memoize(
  (locale: string, options: Intl.RelativeTimeFormatOptions) => new Intl.RelativeTimeFormat(locale, options),
);

/** Such words as "Today" and "Last month". */
export const nearbyName = (locale: string, offset: number, unit: Intl.RelativeTimeFormatUnit): string =>
  relativeFormatter(locale, { numeric: 'auto' })
    .format(offset, unit)
    .replace(/^./, (first) => first.toLocaleUpperCase(locale));

export const dayStyles = {
  shown: { year: 'numeric', month: 'short', day: 'numeric' },
  typed: { year: 'numeric', month: '2-digit', day: '2-digit' },
  spoken: { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric' },
} satisfies Record<string, Options>;

const hourCycles: Record<string, Options['hourCycle']> = { '12-hour': 'h12', '24-hour': 'h23' };

export function formatterFor(
  host: Localized,
  kind: Kind,
  style: keyof typeof dayStyles = 'shown',
): Intl.DateTimeFormat {
  const clock: Options = { hour: 'numeric', minute: '2-digit', hourCycle: hourCycles[host.timeFormat ?? ''] };
  return formatter(localeOf(host), { ...(kind !== 'time' && dayStyles[style]), ...(kind !== 'date' && clock) });
}

export const formatValue = (host: Localized, value: string, kind: Kind, style?: keyof typeof dayStyles): string =>
  value && formatterFor(host, kind, style).format(inUtc(value));

/** The regions whose weeks start on Sunday and on Saturday in the Unicode CLDR, for a browser that does not tell. */
const sundayRegions =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const saturdayRegions = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';

type WeekInfo = { firstDay: number };

/** 0 is Sunday. */
export const firstWeekday = memoize((tag: string): number => {
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(tag).maximize();
  const { region = 'unknown' } = locale;
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  return info ? info.firstDay % 7 : sundayRegions.includes(region) ? 0 : saturdayRegions.includes(region) ? 6 : 1;
});
