/* Loaded when a date or time field first has the focus. */
export { readDate } from './read-date.js';
export { readRange } from './read-range.js';
export { readTime } from './read-time.js';
