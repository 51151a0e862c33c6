/* The types of public properties. The declaration files lead here, so it imports nothing. */

/** The value of a range. An end that has not been given is `null`. */
export interface DateRange {
  start: string | null;
  end: string | null;
  /** With presets, the one that gives these dates. */
  preset?: string | null;
}

/** What a page adds to a day. `true` is a dot, and text goes below the number. */
export type DayMark = boolean | string | number | null | undefined | { text?: string; label?: string; part?: string };
export type DayMarks = Record<string, DayMark> | ((day: string) => DayMark);
