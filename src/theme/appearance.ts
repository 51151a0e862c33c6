import { pageSingleton } from '../dom/page-singleton.js';
import { mediaQuery } from '../dom/platform.js';
import { readStored, store } from '../dom/storage.js';
import { warn } from '../dom/warn.js';

export type AppearanceValue = 'system' | 'light' | 'dark';

/** What is stored under this key is one of the three words, and nothing else. */
const key = 'flux.appearance';

const parse = (text: unknown): AppearanceValue | undefined =>
  (['system', 'light', 'dark'] as const).find((value) => value === String(text).trim().toLowerCase());

/**
 * The user's choice of light or dark. It sets the class `dark` and the colour scheme on `<html>`, is remembered, and
 * fires `change`. Until there is a choice, or the page asks for one with `<html data-appearance="system">`, the page
 * is left as it is.
 */
class Appearance extends EventTarget {
  #choice?: AppearanceValue;
  #system?: MediaQueryList;

  constructor() {
    super();
    if (typeof document === 'undefined') return;
    const changed = (): void => {
      this.#apply();
      this.dispatchEvent(new Event('change'));
    };
    this.#choice = parse(readStored(key));
    this.#system = mediaQuery('(prefers-color-scheme: dark)');
    this.#system?.addEventListener('change', changed);
    addEventListener('storage', (event) => {
      if (event.key !== key) return;
      this.#choice = parse(event.newValue) ?? 'system';
      changed();
    });
    // A morph or a soft navigation puts the server's attributes back on <html>.
    new MutationObserver(() => this.#apply()).observe(document.documentElement, { attributes: true });
    this.#apply();
  }

  get #wanted(): AppearanceValue | undefined {
    return this.#choice ?? parse(globalThis.document?.documentElement.dataset.appearance);
  }

  /** `system`, `light` or `dark`. */
  get value(): AppearanceValue {
    return this.#wanted ?? 'system';
  }

  set value(value: AppearanceValue) {
    const choice = parse(value);
    if (!choice) warn('appearance', `cannot be "${value}". Use one of: system, light, dark.`);
    if (!choice || choice === this.#choice) return;
    store(key, (this.#choice = choice));
    this.#apply();
    this.dispatchEvent(new Event('change'));
  }

  /** Whether the page is dark now. Setting it chooses `dark` or `light`. */
  get dark(): boolean {
    if (typeof document === 'undefined') return false;
    const prefersDark = !!this.#system?.matches;
    const wanted = this.#wanted;
    if (wanted) return wanted === 'system' ? prefersDark : wanted === 'dark';
    const root = document.documentElement;
    const meta = document.querySelector<HTMLMetaElement>('meta[name=color-scheme]');
    const scheme = getComputedStyle(root).colorScheme.replace('normal', '') || (meta?.content ?? '');
    return root.classList.contains('dark') || (/dark/.test(scheme) && (prefersDark || !/light/.test(scheme)));
  }

  set dark(dark: boolean) {
    this.value = dark ? 'dark' : 'light';
  }

  #apply(): void {
    if (typeof document === 'undefined' || !this.#wanted) return;
    const { classList, style } = document.documentElement;
    const scheme = this.dark ? 'dark' : 'light';
    classList.toggle('dark', this.dark);
    if (style.colorScheme !== scheme) style.colorScheme = scheme;
  }
}

export type { Appearance };

// Two copies of the package share one, or each would keep undoing the other's class.
export const appearance = pageSingleton('appearance', () => new Appearance());
