/* Between ISO days and the days of the calendar that a locale shows. */
import {
  BuddhistCalendar,
  GregorianCalendar,
  parseDate,
  PersianCalendar,
  toCalendar,
  type Calendar,
  type CalendarDate,
} from '@internationalized/date';
import { calendarOf } from './format.js';

export const gregorian = new GregorianCalendar();
const systems = { gregory: gregorian, buddhist: new BuddhistCalendar(), persian: new PersianCalendar() };

export const systemOf = (locale: string): Calendar => systems[calendarOf(locale)];

export const dateIn = (system: Calendar, day: string): CalendarDate => toCalendar(parseDate(day), system);

/** The text is always Gregorian. */
export const isoOf = (date: CalendarDate): string => date.toString();
