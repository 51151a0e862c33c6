import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { $control } from '../../a11y/hooks.js';
import { afterDispatch } from '../../dom/events.js';
import { isMatch } from '../../dom/tree.js';
import { flag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import parts from '../../forms/field-parts.css';
import { fieldRelation, renderBadge } from '../../forms/field-parts.js';
import type { FluxField } from './field.js';
import styles from './label.css';
import srOnly from './sr-only.css';

/**
 * Names the control of its field. A click on it focuses and presses that control, as with a native label.
 *
 * @slot - The text.
 * @slot trailing - Content at the far end of the line, such as a link.
 * @csspart badge - The badge.
 * @csspart aside - The aside.
 */
export class FluxLabel extends FluxElement {
  static override styles: CSSResultGroup = [parts, styles, srOnly];

  /** A badge after the text, such as "Required". */
  @text() badge!: string;

  /** Quiet text at the far end of the line. */
  @text() aside!: string;

  /** Hides the label from the eye, and keeps it for screen readers. */
  @flag() srOnly!: boolean;

  readonly #field = new Parent(this, fieldRelation, 'flux-field');

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  #onClick(event: Event): void {
    const path = event.composedPath() as Element[];
    const within = path.slice(0, path.indexOf(this));
    if (within.some((each) => isMatch(each, 'a[href],button,input,select,textarea,slot[name=trailing]'))) return;
    afterDispatch(event, () => {
      const control = (this.#field.element as FluxField | undefined)?.[$control];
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
  }
}
