/* The tests put the values on the page before an app starts. */
interface Values {
  slider: number | number[];
  range: number | number[];
  toggle: boolean;
  rating: number | null;
  color: string;
  number: number | string;
  phone: string;
  editor: string;
  composer: string;
  pillbox: string | string[];
  tree: string | string[];
  step: string;
  split: number;
}

export const { initial, changed } = globalThis as unknown as Record<'initial' | 'changed', Values>;
