import { html, type TemplateResult } from 'lit';
import { normalize } from '../element/attributes.js';
import { warn, warnUnloaded } from '../element/warn.js';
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

export type IconHost = Element & { requestUpdate(): void };

type Drawings = Record<string, TemplateResult>;

const drawings = new Map<string, Drawings>();
/** For each name that has been asked for and is not here, the elements that show it. */
const waiting = new Map<string, WeakRef<IconHost>[]>();

function keep(name: string, variants: Record<string, string>): void {
  const templates: Drawings = {};
  for (const [variant, svg] of Object.entries(variants)) templates[variant] = html(Object.assign([svg], { raw: [] }));
  drawings.set(name, templates);
  waiting.get(name)?.forEach((host) => host.deref()?.requestUpdate());
  waiting.delete(name);
}

/**
 * Adds icons, or replaces Heroicons of the same name. The markup is trusted as code: never pass users' input.
 * Elements that are waiting for one of the names show it at once.
 */
export function registerIcons(icons: Record<string, IconSource>): void {
  for (const [name, source] of Object.entries(icons)) {
    const variants = typeof source === 'object' && source ? source : { outline: source };
    const markups = Object.values(variants);
    if (markups.length && markups.every((svg) => /<svg/i.test(svg))) keep(normalize(name), variants);
    else warn('registerIcons', `needs SVG markup for "${name}", such as '<svg viewBox="0 0 24 24">…</svg>'.`);
  }
}

async function load(name: string, host: IconHost): Promise<void> {
  try {
    const found = await (await import('./fetch.js')).fetchIcon(name, drawings);
    if (drawings.has(name)) return;
    if (typeof found === 'string') warn(host, found);
    else keep(name, found);
  } catch {
    waiting.delete(name);
    warnUnloaded(host, `the icon "${name}"`);
  }
}

/** The drawing, if it is here. If not, it is fetched, and `host` is updated when it arrives. */
export function drawingOf(host: IconHost, given: string, variant: IconVariant): TemplateResult | undefined {
  const name = normalize(given);
  const variants = drawings.get(name);
  if (variants) return variants[variant] ?? variants.solid ?? Object.values(variants)[0];
  if (!waiting.has(name)) {
    waiting.set(name, []);
    void load(name, host);
  }
  waiting.get(name)!.push(new WeakRef(host));
  return undefined;
}

keep('loading', {
  outline:
    '<svg class=spin viewBox="0 0 24 24" fill=none stroke=currentColor stroke-width=3><circle cx=12 cy=12 r=10 opacity=.25 /><path d="M12 2a10 10 0 0 1 10 10"/></svg>',
});
