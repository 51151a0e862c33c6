import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../element/aria.js';
import { Parent } from '../../element/context.js';
import pressable from '../../forms/pressable.css';
import { PressableElement } from '../../forms/pressable.js';
import { renderIcon } from '../../icons/render.js';
import styles from './accordion-heading.css';
import { itemRelation } from './relations.js';

/**
 * The button that opens and closes an item. To put it in the page's outline, wrap it in a heading such as `<h3>`.
 *
 * @slot - The text.
 * @csspart chevron - The icon that shows whether the item is open.
 */
export class FluxAccordionHeading extends PressableElement {
  static override styles: CSSResultGroup = [pressable, styles];

  readonly #item = new Parent(this, itemRelation, 'flux-accordion-item');

  override get isDisabled(): boolean {
    return this.disabled || !!this.#item.element?.disabled;
  }

  protected override pressed(): void {
    const item = this.#item.element;
    if (item) item.expanded = !item.expanded;
  }

  protected override controlAria(): Aria {
    return { ...super.controlAria(), 'aria-expanded': !!this.#item.element?.expanded };
  }

  protected override render(): TemplateResult {
    return this.renderControl(html`<slot></slot>${renderIcon(this, 'chevron-down', 'mini', 'chevron')}`);
  }
}
