/* The attributes that mean the same on every tag. */
import { html, nothing, type CSSResult, type TemplateResult } from 'lit';
import palette from '../theme/colors.css';

declare global {
  /** Add a key for each variant that you style yourself, and `variant` accepts it. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled in by users
  interface FluxCustomVariants {}
}

export type Variant<Known extends string> = Known | keyof FluxCustomVariants;

export const sizes = ['base', 'sm', 'xs'] as const;
export type Size = (typeof sizes)[number];

export const sides = ['top', 'right', 'bottom', 'left'] as const;
export type Side = (typeof sides)[number];

export const alignments = ['start', 'center', 'end'] as const;
export type Alignment = (typeof alignments)[number];

// prettier-ignore
export type Color =
  | '' | 'red' | 'orange' | 'amber' | 'yellow' | 'lime' | 'green' | 'emerald' | 'teal' | 'cyan' | 'sky' | 'blue'
  | 'indigo' | 'violet' | 'purple' | 'fuchsia' | 'pink' | 'rose'
  | 'slate' | 'gray' | 'zinc' | 'neutral' | 'stone' | 'mauve' | 'olive' | 'mist' | 'taupe';

const namesIn = ({ cssText }: CSSResult): Color[] => ['', ...(cssText.match(/(?<=color~=)\w+/g) as Color[])];

/** No colour, and then those that the palette has a rule for. */
export const colors: readonly Color[] = /* @__PURE__ */ namesIn(palette);

/** A shortcut hint. It is for the eye: it does not become part of the control's name. */
export const renderKbd = (keys: string): TemplateResult | typeof nothing =>
  keys ? html`<kbd part="kbd" aria-hidden="true">${keys}</kbd>` : nothing;
