import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Aria } from '../element/aria.js';
import { flag, keyword, nativeFlag, text } from '../element/attributes.js';
import { elementsByIds } from '../element/ids.js';
import { afterDispatch, swallow } from '../element/events.js';
import { safeHref } from '../element/href.js';
import { warnUnloaded } from '../element/warn.js';
import { FormAssociatedElement } from './form-associated.js';
import { activate, watchImplicitSubmits } from './submit.js';

/**
 * Anything that is pressed: a button, a submit or reset button, or with `href` a link.
 *
 * @csspart control - The native button or link inside.
 */
export abstract class PressableElement extends FormAssociatedElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'data-loading', 'popovertarget', 'commandfor'];
  }

  /** What a press does to the form. */
  @keyword(['button', 'submit', 'reset']) type!: 'button' | 'submit' | 'reset';

  /** The element inside. `href` alone makes it a link, and a `div` takes no focus. */
  @keyword(['button', 'a', 'div']) as!: 'button' | 'a' | 'div';

  /** What the form posts under `name` when this element submits it. */
  @text() value!: string;

  /** Makes the element a link to this address. */
  @text() href!: string;

  /** Where the link opens. */
  @text() target!: string;

  /** How the link's target relates to this page. */
  @text() rel!: string;

  /** Saves the link's target, under this name if one is given. */
  @text() download!: string;

  /** Shows a spinner and refuses presses. When it is absent, `data-loading` does the same; `false` never does. */
  @flag({ fallback: null }) loading!: boolean | null;

  /** Submits to this address in place of the form's. */
  @text({ attribute: 'formaction' }) formAction!: string;

  /** Submits with this method in place of the form's. */
  @text({ attribute: 'formmethod' }) formMethod!: string;

  /** Submits with this encoding in place of the form's. */
  @text({ attribute: 'formenctype' }) formEnctype!: string;

  /** Shows the reply in this window in place of the form's. */
  @text({ attribute: 'formtarget' }) formTarget!: string;

  /** Submits without validating. */
  @nativeFlag({ attribute: 'formnovalidate' }) formNoValidate!: boolean;

  #native?: HTMLButtonElement;
  #markedLoading = false;
  #invokes = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  protected get native(): HTMLButtonElement {
    return Object.assign((this.#native ??= document.createElement('button')), { type: this.type });
  }

  /** @internal */
  get isBusy(): boolean {
    return this.loading ?? this.hasAttribute('data-loading');
  }

  /** @internal */
  get isLink(): boolean {
    return this.hasAttribute('href') || this.as === 'a';
  }

  /** @internal */
  protected get linkTarget(): string {
    return this.target;
  }

  /** @internal A press has begun, and the page has yet to hear of it. */
  protected pressing?(): void;

  /** @internal The default action of a press, which runs unless a listener cancelled the click. */
  protected pressed(): void {
    if (this.type !== 'button' && !this.isLink) activate(this);
  }

  /** @internal Whether a click is no press. */
  protected ignores(_click: Event): boolean {
    return this.isDisabled || this.isBusy;
  }

  #onClick(event: Event): void {
    if (this.ignores(event)) return swallow(event);
    this.#linkInvoker();
    afterDispatch(event, () => this.pressed());
    this.pressing?.();
  }

  override click(): void {
    if (this.isConnected) this.performUpdate();
    if (this.control) this.control.click();
    else super.click();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'loading') this.#reflectLoading();
    else if (name === 'type' && this.isConnected) this.connected();
    else if (name === 'popovertarget' || name === 'commandfor') this.#invokes = true;
  }

  protected override connected(): void {
    if (this.type !== 'submit') return;
    watchImplicitSubmits(this);
    import('../loading/form-post.js').then(
      ({ watchFormPosts }) => watchFormPosts(this),
      () => warnUnloaded(this),
    );
  }

  protected override updated(_changed: PropertyValues): void {
    // This also brings the attribute back after a morph.
    if (this.#markedLoading) this.#reflectLoading();
    if (this.#native) this.sync();
    this.#linkInvoker();
  }

  #reflectLoading(): void {
    const loading = !!this.loading;
    if (loading || this.#markedLoading) this.toggleAttribute('data-loading', (this.#markedLoading = loading));
  }

  /** The native button does the work of `popovertarget` and `commandfor`, but an id does not reach out to the page. */
  #linkInvoker(): void {
    if (!this.#invokes || !this.control) return;
    const named = (attribute: string): Element | null => elementsByIds(this, this.getAttribute(attribute))[0] ?? null;
    Object.assign(this.control, {
      popoverTargetElement: named('popovertarget'),
      popoverTargetAction: this.getAttribute('popovertargetaction') ?? 'toggle',
      commandForElement: named('commandfor'),
      command: this.getAttribute('command') ?? '',
    });
  }

  /** @internal The native button or link, around `content`, and what comes `after` it. */
  protected renderControl(content: unknown, after?: unknown): TemplateResult {
    if (this.isLink) {
      const href = this.isDisabled || !(this.href || this.hasAttribute('href')) ? undefined : safeHref(this, this.href);
      return html`<a
        id="control"
        part="control"
        href=${href ?? nothing}
        target=${this.linkTarget || nothing}
        rel=${this.rel || nothing}
        download=${this.getAttribute('download') ?? nothing}
      >${content}</a>${after}`;
    }
    if (this.as === 'div') return html`<div id="control" part="control">${content}</div>${after}`;
    return html`<button id="control" part="control" ?disabled=${this.isDisabled}>${content}</button>${after}`;
  }

  protected override controlAria(): Aria | undefined {
    const aria = super.controlAria();
    if (this.isBusy) return { ...aria, 'aria-busy': true, 'aria-disabled': true };
    return this.isDisabled && this.isLink ? { ...aria, role: 'link', 'aria-disabled': true } : aria;
  }
}
