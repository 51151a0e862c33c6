import { html, type TemplateResult } from 'lit';
import { normalize } from '../element/attributes.js';
import { warn } from '../element/warn.js';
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

const drawings = new Map<string, Record<string, TemplateResult>>();
const waiting = new Map<string, WeakRef<IconHost>[]>();

/**
 * Adds icons, or replaces Heroicons of the same name. The markup is trusted as code: never pass users' input.
 * Elements that are waiting for one of the names show it at once.
 */
export function registerIcons(icons: Record<string, IconSource>): void {
  for (const [given, source] of Object.entries(icons)) {
    const name = normalize(given);
    const variants = Object.entries(typeof source === 'object' && source ? source : { outline: source });
    if (!variants.length || variants.some(([, svg]) => !/<svg/i.test(svg))) {
      warn('registerIcons', `needs SVG markup for "${given}", such as '<svg viewBox="0 0 24 24">…</svg>'.`);
      continue;
    }
    const templates = variants.map(([variant, svg]) => [variant, html(Object.assign([svg], { raw: [svg] }))]);
    drawings.set(name, Object.fromEntries(templates));
    waiting.get(name)?.forEach((host) => host.deref()?.requestUpdate());
    waiting.delete(name);
  }
}

async function load(name: string, host: IconHost): Promise<void> {
  try {
    const { heroicons } = await import('./heroicons/index.js');
    if (Object.hasOwn(heroicons, name)) {
      const icon = await heroicons[name]!();
      if (!drawings.has(name)) registerIcons({ [name]: icon.default });
    } else {
      const { nearest } = await import('./nearest.js');
      const guess = nearest(name, [...Object.keys(heroicons), ...drawings.keys()]);
      if (!drawings.has(name))
        warn(host, `has no icon "${name}". Did you mean "${guess}"? Add your own with registerIcons().`);
    }
  } catch {
    waiting.delete(name);
    warn(host, `could not load the icon "${name}". Serve all of the package's files.`);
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

registerIcons({
  loading:
    '<svg class="spin" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="3" stroke-linecap="round"><circle cx="12" cy="12" r="9.5" opacity=".25"/><path d="M12 2.5a9.5 9.5 0 0 1 9.5 9.5"/></svg>',
});
