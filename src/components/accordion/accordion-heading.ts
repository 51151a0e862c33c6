import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { $isDisabled } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { renderIcon } from '../../icons/render.js';
import { $holdsControls, $pressed, $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { submitter } from '../../patterns/pressable/submitter.js';
import styles from './accordion-heading.css';
import { itemRelation } from './relations.js';

/**
 * The button that opens and closes an item. To put it in the page's outline, wrap it in a heading such as `<h3>`.
 *
 * @slot - The text.
 * @csspart chevron - The icon that shows whether the item is open.
 */
export class FluxAccordionHeading extends submitter(PressableElement) {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly #item = new Parent(this, itemRelation, 'flux-accordion-item');

  override get [$isDisabled](): boolean {
    return this.disabled || !!this.#item.element?.disabled;
  }

  override get [$holdsControls](): boolean {
    return true;
  }

  override [$pressed](): void {
    const item = this.#item.element;
    if (item) item.expanded = !item.expanded;
  }

  override [$controlAria](): Aria {
    return { ...super[$controlAria](), 'aria-expanded': !!this.#item.element?.expanded };
  }

  protected override render(): TemplateResult {
    return this[$renderControl](html`<slot></slot>${renderIcon(this, 'chevron-down', 'mini', 'chevron')}`);
  }
}
