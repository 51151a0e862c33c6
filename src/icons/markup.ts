/* Finds an icon's markup among those that are registered, or else fetches the Heroicon of its name. */
import { LateCode } from '../dom/late-code.js';
import { nearestName } from '../dom/nearest-name.js';
import { normalize } from '../dom/normalize.js';
import { excerpt, warn } from '../dom/warn.js';
import { drawings, keep, waiting, type IconHost, type IconVariant } from './registry.js';

/** Which Heroicons there are. Under the export condition `flux-own-icons`, only those that our elements draw. */
let index: LateCode<typeof import('#heroicons')> | undefined;
const files = new Map<string, LateCode<{ default: Record<string, string> }>>();

function fetchIcon(name: string, host: IconHost): void {
  index ??= new LateCode(() => import('#heroicons'), `the icon "${excerpt(name)}"`);
  index.whenLoaded(host, ({ heroicons }) => {
    if (drawings.has(name)) return;
    if (!Object.hasOwn(heroicons, name)) {
      const guess = nearestName(name, [...Object.keys(heroicons), ...drawings.keys()]);
      return warn(host, `has no icon "${excerpt(name)}". Did you mean "${guess}"? Add your own with registerIcons().`);
    }
    files.set(name, new LateCode(heroicons[name]!, `the icon "${name}"`));
    files.get(name)!.whenLoaded(host, (file) => drawings.has(name) || keep(name, file.default));
  });
}

/** The SVG markup, if it is here. If not, it is fetched, and `host` is updated when it arrives. */
export function markupOf(host: IconHost, given: string, variant: IconVariant): string | undefined {
  const name = normalize(given);
  const variants = drawings.get(name);
  if (variants) return variants[variant] ?? variants.solid ?? Object.values(variants)[0];
  if (!waiting.has(name)) {
    waiting.set(name, []);
    fetchIcon(name, host);
  } else {
    // The fetch may have failed.
    void (files.get(name) ?? index!).load(host);
  }
  waiting.get(name)!.push(new WeakRef(host));
  return undefined;
}
