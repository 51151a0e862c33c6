import { LitElement, unsafeCSS, type CSSResultGroup } from 'lit';
import { checkAttribute, declaredAttributes } from './attributes.js';
import base from './base.css';
import { version } from './define.js';
import { adoptPageStyles } from './page-styles.js';
import { claimEarlyProperties } from './upgrade.js';

/** The base of every element that renders a template. */
export class FluxElement extends LitElement {
  /** The version of the package that the class comes from. */
  static version = version;

  /** One sheet for the class: each sheet of a shadow root adds to the cost of adopting and of matching. */
  protected static override finalizeStyles(styles?: CSSResultGroup): typeof LitElement.elementStyles {
    const all = super.finalizeStyles([base, styles ?? []]);
    return all.every((each) => 'cssText' in each) ? [unsafeCSS(all.join(''))] : all;
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...declaredAttributes(this.prototype)];
  }

  #internals?: ElementInternals;
  #slot?: HTMLSlotElement;

  /** @internal */
  get internals(): ElementInternals {
    return (this.#internals ??= this.attachInternals());
  }

  // Lit's constructor asks for the first update. Connecting performs that one, so it is only marked as due.
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    if (!this.renderOptions) this.isUpdatePending = true;
    super.requestUpdate(...change);
  }

  // The first render is not put off, so an element can be measured and focused as soon as a native one can.
  override connectedCallback(): void {
    if (!this.hasUpdated) claimEarlyProperties(this);
    adoptPageStyles(this);
    super.connectedCallback();
    this.connected();
    this.performUpdate();
  }

  /** @internal Runs on each connection, before the render. */
  protected connected(): void {}

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    checkAttribute(this, name, value);
    if (old !== value) this.requestUpdate();
  }

  /** @internal A default slot. It is a node, which costs less than a template. */
  protected get plainSlot(): HTMLSlotElement {
    return (this.#slot ??= document.createElement('slot'));
  }

  protected override render(): unknown {
    return this.plainSlot;
  }

  /** @internal Renders at once. Not for use during this element's own update. */
  renderNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** @internal Sets what `:state(name)` matches. */
  protected setState(name: string, on: unknown): void {
    if (on) this.internals.states.add(name);
    else this.#internals?.states.delete(name);
  }

  /** @internal An element of the shadow root, by its id. */
  protected byId<T extends HTMLElement = HTMLElement>(id: string): T | null {
    return (this.shadowRoot?.getElementById(id) ?? null) as T | null;
  }
}
