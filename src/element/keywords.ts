/* The keywords that mean the same on every tag. */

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
