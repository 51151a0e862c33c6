import type { CSSResult } from 'lit';
import { $attachStyledRoot, $refresh } from '../element/hooks.js';
import type { StaticElementClass } from '../element/static-element.js';
import { applyAria, mergeAria } from './aria.js';
import { $wrapper } from './hooks.js';
import wrapperStyles from './semantic-wrapper.css';

/** Puts the children inside a native element that gives them a role, and passes the page's name for it on. */
export function withSemanticWrapper<T extends StaticElementClass>(Base: T) {
  abstract class WithSemanticWrapper extends Base {
    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'aria-label', 'aria-labelledby'];
    }

    /** The tag of that element, such as `h2` or `nav`. With an empty one, there is no wrapper. */
    abstract get [$wrapper](): string;

    override [$attachStyledRoot](styles: readonly CSSResult[]): void {
      super[$attachStyledRoot]([wrapperStyles, ...styles]);
    }

    override [$refresh](): void {
      const root = this.shadowRoot!;
      const tag = this[$wrapper];
      if (root.firstElementChild!.localName !== (tag || 'slot')) {
        const slot = root.querySelector('slot')!;
        root.replaceChildren(tag ? document.createElement(tag) : slot);
        if (tag) root.firstElementChild!.append(slot);
      }
      if (!tag) return;

      const wrapper = root.firstElementChild!;
      wrapper.id = 'wrapper';
      const name = {
        'aria-label': this.getAttribute('aria-label'),
        'aria-labelledby': this.getAttribute('aria-labelledby'),
      };
      applyAria(wrapper, mergeAria(this, name, []));
    }
  }
  return WithSemanticWrapper;
}
