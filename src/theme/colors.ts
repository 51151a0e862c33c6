import type { CSSResult } from 'lit';
import palette from './colors.css';

// prettier-ignore
export type Color =
  | '' | 'red' | 'orange' | 'amber' | 'yellow' | 'lime' | 'green' | 'emerald' | 'teal' | 'cyan' | 'sky' | 'blue'
  | 'indigo' | 'violet' | 'purple' | 'fuchsia' | 'pink' | 'rose'
  | 'slate' | 'gray' | 'zinc' | 'neutral' | 'stone' | 'mauve' | 'olive' | 'mist' | 'taupe';

const namesIn = ({ cssText }: CSSResult): Color[] => ['', ...(cssText.match(/(?<=color~="?)\w+/g) as Color[])];

/** No colour, and then those that the palette has a rule for. */
export const colors: readonly Color[] = /* @__PURE__ */ namesIn(palette);
