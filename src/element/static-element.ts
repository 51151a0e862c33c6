import type { CSSResult } from 'lit';
import { checkAttribute, declaredAttributes } from './attributes.js';
import base from './base.css';
import { version } from './define.js';
import { claimEarlyProperties } from './early-properties.js';
import { $attachStyledRoot, $pageStyles, $refresh } from './hooks.js';
import type { Constructor } from './mixin.js';
import { adoptPageStyles } from './page-styles.js';
import { setShadowStyles } from './shadow-styles.js';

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

  /** Rules for the tree that the element is in. In `@layer base` and `:where()`, they lose to any class. */
  static [$pageStyles]?: CSSResult;

  static get observedAttributes(): string[] {
    return declaredAttributes(this.prototype);
  }

  #started = false;
  #styles?: readonly CSSResult[];

  connectedCallback(): void {
    const element = this.constructor as typeof StaticElement;
    adoptPageStyles(this, element[$pageStyles]?.cssText);
    if (!this.#started) {
      claimEarlyProperties(this);
      if (element.styles) this[$attachStyledRoot](element.styles);
      this.#started = true;
    }
    this[$refresh]();
  }

  adoptedCallback(): void {
    if (this.#styles) setShadowStyles(this.shadowRoot!, this.#styles);
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    checkAttribute(this, name, value);
    if (this.#started && old !== value) this[$refresh]();
  }

  /** Makes the shadow root, with one slot in it. */
  [$attachStyledRoot](styles: readonly CSSResult[]): void {
    const root = this.attachShadow({ mode: 'open' });
    this.#styles = [base, ...styles];
    setShadowStyles(root, this.#styles);
    root.append(document.createElement('slot'));
  }

  /** Runs on each connection, and when an attribute changes. */
  [$refresh](): void {}
}

/** A class that extends `StaticElement`, for a mixin to build on. */
export type StaticElementClass = Constructor<StaticElement> & Pick<typeof StaticElement, 'observedAttributes'>;
