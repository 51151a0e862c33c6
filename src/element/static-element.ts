import type { CSSResult } from 'lit';
import { applyAria, mergeAria } from './aria.js';
import { checkAttribute, declaredAttributes } from './attributes.js';
import base from './base.css';
import { version } from './define.js';
import { adoptPageStyles } from './page-styles.js';
import own from './static-element.css';
import { claimEarlyProperties } from './upgrade.js';

// A server has no DOM, and must still be able to import the classes.
const Base = (globalThis.HTMLElement ?? class {}) as typeof HTMLElement;

/**
 * The base of an element that only styles its children. It has no template and no update cycle, so thousands of them
 * cost little more than as many `div`s.
 */
export class StaticElement extends Base {
  /** The version of the package that the class comes from. */
  static version = version;

  /** The shadow root's styles. With none, the element has no shadow root. */
  static styles?: readonly CSSResult[];

  /** @internal Rules for the tree that the element is in. In `@layer base` and `:where()`, they lose to any class. */
  static pageStyles?: CSSResult;

  static get observedAttributes(): string[] {
    return [...declaredAttributes(this.prototype), 'aria-label', 'aria-labelledby'];
  }

  #started = false;

  /** @internal The native element, such as `h2` or `nav`, that gives the children their role. */
  protected get wrapper(): string {
    return '';
  }

  connectedCallback(): void {
    const { styles, pageStyles } = this.constructor as typeof StaticElement;
    adoptPageStyles(this, pageStyles?.cssText);
    if (!this.#started) {
      claimEarlyProperties(this);
      if (styles) this.attachStyledRoot(styles);
      this.#started = true;
    }
    this.refresh();
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    checkAttribute(this, name, value);
    if (this.#started && old !== value) this.refresh();
  }

  /** @internal */
  protected attachStyledRoot(styles: readonly CSSResult[]): void {
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [base, own, ...styles].map((each) => each.styleSheet!);
    root.append(document.createElement('slot'));
  }

  /** @internal Runs on each connection, and when an attribute changes. */
  protected refresh(): void {
    const root = this.shadowRoot;
    if (!root) return;
    const { wrapper } = this;
    if (root.firstElementChild!.localName !== (wrapper || 'slot')) {
      const slot = root.querySelector('slot')!;
      root.replaceChildren(wrapper ? document.createElement(wrapper) : slot);
      if (wrapper) root.firstElementChild!.append(slot);
    }
    if (!wrapper) return;
    const inner = root.firstElementChild as HTMLElement;
    inner.id = 'wrapper';
    const name = { 'aria-label': this.ariaLabel, 'aria-labelledby': this.getAttribute('aria-labelledby') };
    applyAria(inner, mergeAria(this, name, []));
  }
}
