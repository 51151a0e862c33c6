import { excerpt } from '../../dom/warn.js';
import { cellOf, isBlank, isDate } from './cells.js';
import { readColumn, readNumberPlaces, readTimePlaces, type Column } from './columns.js';

export type Scale = 'categorical' | 'linear' | 'time';

/** Weeks such as `2026-09` and seasons such as `2008-09` look like months, until one is past 12. */
function hasWeeks(source: readonly unknown[], field: string, first: unknown): boolean {
  const isShort = (cell: unknown): boolean => typeof cell === 'string' && /^\d{4}-\d\d$/.test(cell);
  return isShort(first) && source.some((row) => isShort(cellOf(row, field)) && !isDate(cellOf(row, field)));
}

function countTo(length: number): Float64Array {
  const numbers = new Float64Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}

/** A chart's rows in the order of drawing, with their numbers read. The page's array is never changed. */
export class Rows {
  readonly scale: Scale;
  /** The field that places and names the rows. With none, they are in order and have numbers for names. */
  readonly field: string;
  /** Where each row lies on its axis, from the least to the greatest. */
  places: Float64Array;
  /** The first thing that could not be drawn. */
  fault?: string;

  readonly #source: readonly unknown[];
  /** The row of the source for each that is drawn, where those differ. */
  #order?: number[];
  readonly #columns = new Map<string, Column>();

  constructor(value: object | undefined, field = '', scale: Scale | '' = '') {
    // PHP sends an array whose keys have gaps as an object.
    const source = (this.#source = Array.isArray(value) ? value : Object.values(value ?? {}));
    const sample = source.slice(0, 20);
    this.field = sample.some((row) => row && typeof row === 'object') ? field : '';
    const cells = sample.map((row) => cellOf(row, field)).filter((cell) => !isBlank(cell));
    const hasDates = cells.filter(isDate).length > cells.length / 2 && !hasWeeks(source, field, cells[0]);
    this.scale = (this.field && (scale || (hasDates && 'time'))) || 'categorical';
    this.places = this.scale === 'categorical' ? countTo(source.length) : this.#place();
  }

  get length(): number {
    return this.places.length;
  }

  #place(): Float64Array {
    const isTime = this.scale === 'time';
    const { places, offsets, isInOrder } = (isTime ? readTimePlaces : readNumberPlaces)(this.#source, this.field);
    if (isInOrder) return places;

    const unplaced = places.findIndex(Number.isNaN);
    if (unplaced >= 0) this.complain(unplaced, this.field, isTime ? 'an ISO date' : 'a number');
    const instant = (at: number): number => places[at]! - (offsets?.[at] ?? 0);
    const order = [...places.keys()]
      .filter((at) => !isNaN(places[at]!))
      .sort((one, other) => instant(one) - instant(other));
    // Each date keeps its own clock, unless that would put it out of turn. Then all take the clock of the first.
    const keepsClocks = order.every((at, turn) => !turn || places[at]! > places[order[turn - 1]!]!);
    this.#order = order;
    return Float64Array.from(order, (at) => (keepsClocks ? places[at]! : instant(at) + (offsets?.[order[0]!] ?? 0)));
  }

  /** Leaves out the rows that fail a test. */
  keep(test: (at: number) => boolean): void {
    const kept = [...this.places.keys()].filter(test);
    this.#order = kept.map((at) => this.#sourceIndex(at));
    this.places = Float64Array.from(kept, (at) => this.places[at]!);
    this.#columns.clear();
  }

  #sourceIndex(at: number): number {
    return this.#order ? this.#order[at]! : at;
  }

  cell(at: number, field: string): unknown {
    return cellOf(this.#source[this.#sourceIndex(at)], field);
  }

  complain(at: number, field: string, wanted: string): void {
    if (this.fault) return;
    const cell = this.cell(at, field);
    const given = isBlank(cell) ? 'empty' : typeof cell === 'object' ? 'an object' : `"${excerpt(String(cell))}"`;
    this.fault = `cannot draw value[${this.#sourceIndex(at)}]${field && `.${field}`}, which is ${given}. Use ${wanted}.`;
  }

  column(field: string): Column {
    if (!this.#columns.has(field)) this.#columns.set(field, this.#read(field));
    return this.#columns.get(field)!;
  }

  #read(field: string): Column {
    const rows = this.#order?.map((at) => this.#source[at]) ?? this.#source;
    const column = readColumn(rows, field);
    if (!column.hasGaps) return column;

    const unread = column.values.findIndex((value, at) => isNaN(value) && !isBlank(this.cell(at, field)));
    if (unread >= 0) this.complain(unread, field, 'a number');
    this.expect(field);
    return column;
  }

  /** Complains of a field that no row has. */
  expect(field: string): void {
    if (this.#source.every((row) => cellOf(row, field) === undefined))
      this.fault ??= `has no row with the field "${excerpt(field)}". Name a member of the rows.`;
  }
}
