import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaContribution } from '../../a11y/contributed-aria.js';
import { $control } from '../../a11y/hooks.js';
import { afterDispatch } from '../../dom/events.js';
import { elementsByIds, isMatch } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import { flag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $connected } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import parts from '../../forms/field-parts.css';
import { fieldRelation, renderBadge } from '../../forms/field-parts.js';
import type { FluxField } from './field.js';
import styles from './label.css';
import srOnly from './sr-only.css';

/**
 * Names the control of its field, or the one that `for` gives. A click on it focuses and presses that control, as with a native label.
 *
 * @slot - The text.
 * @slot trailing - Content at the far end of the line, such as a link.
 * @csspart badge - The badge.
 * @csspart aside - The aside.
 */
export class FluxLabel extends FluxElement {
  static override styles: CSSResultGroup = [parts, styles, srOnly];

  /** The id of the control, for a label that is in no field. */
  @text({ attribute: 'for' }) htmlFor!: string;

  /** A badge after the text, such as "Required". */
  @text() badge!: string;

  /** Quiet text at the far end of the line. */
  @text() aside!: string;

  /** Hides the label from the eye, and keeps it for screen readers. */
  @flag() srOnly!: boolean;

  readonly #field = new Parent(this, fieldRelation);
  readonly #aria = new AriaContribution();

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  get #pointedAt(): HTMLElement | undefined {
    return elementsByIds(this, this.htmlFor || null)[0];
  }

  override [$connected](): void {
    if (this.closest('flux-field')) return;
    // By then, a control that is written after it has come.
    setTimeout(() => {
      if (!this.isConnected || this.#field.element) return;
      if (this.htmlFor) this.#nameNative();
      else if (!this.closest(':not(:defined)')) warn(this, 'belongs inside a <flux-field>.');
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#aria.set();
  }

  /** A control of ours finds its labels itself. */
  #nameNative(): void {
    const control = this.#field.element ? undefined : this.#pointedAt;
    this.#aria.set(control?.localName.includes('-') ? undefined : control, { 'aria-labelledby': [this] });
  }

  #onClick(event: Event): void {
    const path = event.composedPath() as Element[];
    const within = path.slice(0, path.indexOf(this));
    if (within.some((each) => isMatch(each, 'a[href],button,input,select,textarea,slot[name=trailing]'))) return;
    afterDispatch(event, () => {
      const control = this.#pointedAt ?? (this.#field.element as FluxField | undefined)?.[$control];
      control?.focus();
      control?.click();
    });
  }

  protected override render(): TemplateResult {
    return html`
      <span><slot></slot></span>
      ${renderBadge(this.badge)}
      <span class="end">${this.aside ? html`<span part="aside">${this.aside}</span>` : nothing}<slot name="trailing"></slot></span>
    `;
  }

  override [$afterRender](): void {
    this.#field.notify();
    this.#nameNative();
  }
}
