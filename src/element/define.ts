import { warn } from '../dom/warn.js';

export const version: string = FLUX_VERSION;

/** The tags that have been registered. */
export const definedTags = new Set<string>();

/** Registers a family, parents first. With two copies on a page, the first definition of a tag wins. */
export function define(classes: Record<string, CustomElementConstructor>): void {
  if (typeof document === 'undefined') return;
  for (const [tag, element] of Object.entries(classes)) {
    definedTags.add(tag);
    const first: (CustomElementConstructor & { version?: string }) | undefined = customElements.get(tag);
    if (!first) {
      // Livewire makes an element named after the class of a component's parent, so no minifier may choose that name.
      const value = tag.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
      customElements.define(tag, Object.defineProperty(element, 'name', { value }));
    } else if (first.version !== version) {
      warn('flux-elements', `${version} found its tags defined by ${first.version ?? 'other code'}. Load one copy.`);
    }
  }
}
