import { normalize } from '../dom/normalize.js';
import { warn } from '../dom/warn.js';
import type { HeroiconName } from './heroicons/index.js';

declare global {
  /** Add a key for each icon that you register, and `icon` accepts it. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled in by users
  interface FluxCustomIcons {}
}

export type IconName = HeroiconName | 'loading' | keyof FluxCustomIcons;

export const iconVariants = ['outline', 'solid', 'mini', 'micro'] as const;
export type IconVariant = (typeof iconVariants)[number];

/** SVG markup: one drawing, or one for each of some variants. */
export type IconSource = string | Partial<Record<IconVariant, string>>;

/** An export of `flux-elements/icons`, which knows its name. */
export type Heroicon = Partial<Record<IconVariant | 'name', string>>;
export type IconHost = Element & { requestUpdate(): void };

type Drawings = Record<string, string>;

export const drawings = new Map<string, Drawings>();
/** For each name that has been asked for and is not here, the elements that show it. */
export const waiting = new Map<string, WeakRef<IconHost>[]>();

export function keep(name: string, variants: Record<string, string>): void {
  drawings.set(name, variants);
  waiting.get(name)?.forEach((host) => host.deref()?.requestUpdate());
  waiting.delete(name);
}

/**
 * Adds icons, or replaces Heroicons of the same name. The markup is trusted as code: never pass users' input.
 * Elements that are waiting for one of the names show it at once.
 */
export function registerIcons(icons: Record<string, IconSource>): void {
  for (const [key, source] of Object.entries(icons)) {
    const { name = key, ...variants }: Heroicon = typeof source === 'object' && source ? source : { outline: source };
    const markups = Object.values(variants);
    if (markups.length && markups.every((svg) => /<svg/i.test(svg))) {
      // `{ arrowUp }` from `flux-elements/icons` is `arrow-up`.
      keep(name.replaceAll('-', '') === key.toLowerCase() ? normalize(name) : normalize(key), variants);
    } else warn('registerIcons', `needs SVG markup for "${key}", such as '<svg viewBox="0 0 24 24">…</svg>'.`);
  }
}

keep('loading', {
  outline:
    '<svg class=spin viewBox="0 0 24 24" fill=none stroke=currentColor stroke-width=3><circle cx=12 cy=12 r=10 opacity=.25 /><path d="M12 2a10 10 0 0 1 10 10"/></svg>',
});
