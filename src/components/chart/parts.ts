/* The tags of a chart, by their kind. */
import { unshadowed } from '../../dom/unshadowed.js';
import { $kind } from './hooks.js';
import type { ChartPartElement } from './part.js';

type Tags = HTMLElementTagNameMap;
type Kind = { [Tag in keyof Tags]: Tag extends `flux-chart-${infer Name}` ? Name : never }[keyof Tags];

export type Part<Name extends Kind = Kind> = Tags[`flux-chart-${Name}`];
export type Mark = Part<'line' | 'area' | 'point' | 'bar'>;

export const ofKind = <Name extends Kind>(parts: readonly ChartPartElement[], ...kinds: Name[]): Part<Name>[] =>
  parts.filter((part) => kinds.includes(part[$kind] as Name)) as Part<Name>[];

export const marksIn = (parts: readonly ChartPartElement[]): Mark[] => ofKind(parts, 'line', 'area', 'point', 'bar');

/** The nearest part of some kinds that is around this one. */
export function around<Name extends Kind>(part: Element, ...kinds: Name[]): Part<Name> | undefined {
  const parent = unshadowed(part).parentElement as ChartPartElement | null;
  return parent ? (ofKind([parent], ...kinds)[0] ?? around(parent, ...kinds)) : undefined;
}

/** The numbers in such text as `8 0` or `4px`. */
export const numbersIn = (text: string): number[] => (text.match(/[\d.]+/g) ?? []).map((each) => +each || 0);

/** Pixels, from pixels or from a percentage of `whole`. */
export function lengthIn(text: string, whole: number): number | undefined {
  const [number] = numbersIn(text);
  return number !== undefined && text.includes('%') ? (number * whole) / 100 : number;
}
