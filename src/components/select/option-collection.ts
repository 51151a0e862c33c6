import type { LiveCollection } from '../../dom/live-collection.js';
import type { FluxSelectOption } from './select-option.js';

export type Option = FluxSelectOption | HTMLOptionElement;

export type OptionCollection = LiveCollection<Option>;

/** A select's `options`. Assigning to an index or to `length` changes them. */
export type OptionsCollection = OptionCollection & {
  selectedIndex: number;
  add(option: HTMLElement, before?: HTMLElement | number | null): void;
  remove(index: number): void;
};
