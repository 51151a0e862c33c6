import {
  LitElement,
  unsafeCSS,
  type CSSResult,
  type CSSResultGroup,
  type CSSResultOrNative,
  type PropertyValues,
} from 'lit';
import { hasRendering } from '../dom/platform.js';
import { restoreTextNodes } from '../dom/translated-text.js';
import { checkAttribute, declaredAttributes } from './attributes.js';
import base from './base.css';
import { version } from './define.js';
import { claimEarlyProperties } from './early-properties.js';
import {
  $addStyles,
  $afterFirstRender,
  $afterRender,
  $beforeRender,
  $byId,
  $connected,
  $internals,
  $plainSlot,
  $renderNow,
  $setState,
  $stylesByAttribute,
} from './hooks.js';
import { adoptPageStyles } from './page-styles.js';
import { setShadowStyles, type Styles } from './shadow-styles.js';
import { States } from './states.js';

const stylesByClass = new WeakMap<object, CSSResultOrNative[]>();

/**
 * The base of every element that renders a template. Our own classes use its hooks, and leave Lit's `willUpdate`,
 * `updated` and `firstUpdated` to a user's subclass, which so need not call `super`.
 */
export class FluxElement extends LitElement {
  /** The version of the package that the class comes from. */
  static version = version;

  static override styles: CSSResultGroup = [];

  /**
   * Styles that an element adopts only once it has the attribute, after its others. A browser tries every `:host()`
   * rule on every host, so this is for many rules that few elements need.
   */
  static [$stylesByAttribute]?: Record<string, CSSResult>;

  /** One sheet for the class: each sheet of a shadow root adds to the cost of adopting and of matching. */
  protected static override finalizeStyles(styles?: CSSResultGroup): typeof LitElement.elementStyles {
    const all = super.finalizeStyles([base, styles ?? []]);
    return all.every((each) => 'cssText' in each) ? [unsafeCSS(all.join(''))] : all;
  }

  /**
   * Lit prepares its reactive properties and the styles for every class in a chain, as a tag is defined. Ours have no
   * such property, so only a subclass that declares one needs that.
   */
  protected static override finalize(): void {
    const declaresProperties = ['properties', 'elementProperties', Symbol.metadata].some((key) =>
      Object.hasOwn(this, key),
    );
    if (declaresProperties || this === FluxElement) super.finalize();
    else (Object.getPrototypeOf(this) as typeof FluxElement).finalize();
  }

  /** Worked out when the first element of the class needs them. Most classes have none on the page. */
  static override get elementStyles(): CSSResultOrNative[] {
    if (!stylesByClass.has(this)) this.elementStyles = this.finalizeStyles(this.styles);
    return stylesByClass.get(this)!;
  }

  static override set elementStyles(styles: CSSResultOrNative[]) {
    stylesByClass.set(this, styles);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...declaredAttributes(this.prototype)];
  }

  #internals?: ElementInternals;
  #states?: States;
  #slot?: HTMLSlotElement;
  #addedStyles?: Styles[];

  /** A test runner's DOM has none, or one that lacks most members. */
  get [$internals](): ElementInternals | undefined {
    return hasRendering() ? (this.#internals ??= this.attachInternals()) : undefined;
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
    this[$connected]();
    this.performUpdate();
  }

  adoptedCallback(): void {
    this.#applyStyles();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    checkAttribute(this, name, value);
    const styles = (this.constructor as typeof FluxElement)[$stylesByAttribute]?.[name];
    if (styles) this[$addStyles](styles);
    if (old !== value) this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof FluxElement).shadowRootOptions);
    this.#applyStyles();
    return root;
  }

  #applyStyles(): void {
    const { elementStyles } = this.constructor as typeof FluxElement;
    const styles = this.#addedStyles ? [...elementStyles, ...this.#addedStyles] : elementStyles;
    if (this.shadowRoot) setShadowStyles(this.shadowRoot, styles);
  }

  /** Adds styles to this one element's shadow root, once each. They are for what loads late or changes. */
  [$addStyles](...styles: Styles[]): void {
    const added = (this.#addedStyles ??= []);
    if (styles.every((each) => added.includes(each))) return;
    this.#addedStyles = [...new Set([...added, ...styles])];
    this.#applyStyles();
  }

  protected override update(changed: PropertyValues): void {
    const isFirst = !this.hasUpdated;
    if (!isFirst) restoreTextNodes(this.renderRoot);
    this[$beforeRender]();
    super.update(changed);
    if (isFirst) this[$afterFirstRender]();
    this[$afterRender]();
  }

  /** Runs on each connection, before the render. */
  [$connected](): void {}

  /** Runs before each render, to work out what the render needs. */
  [$beforeRender](): void {}

  [$afterFirstRender](): void {}

  /** Runs after each render. An override calls `super` first, since mixins use it too. */
  [$afterRender](): void {}

  /** A default slot. It is a node, which costs less than a template. */
  get [$plainSlot](): HTMLSlotElement {
    return (this.#slot ??= document.createElement('slot'));
  }

  protected override render(): unknown {
    return this[$plainSlot];
  }

  /** Renders at once. Not for use during this element's own update. */
  [$renderNow](): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** Sets what `:state(name)` matches. */
  [$setState](name: string, on: unknown): void {
    if (on) this.#states ??= new States(this[$internals]);
    this.#states?.set(name, on);
  }

  /** An element of the shadow root, by its id. */
  [$byId]<T extends HTMLElement = HTMLElement>(id: string): T | null {
    return (this.shadowRoot?.getElementById(id) ?? null) as T | null;
  }
}
