import type { CSSResultGroup } from 'lit';
import { flag, openKeyword } from '../../element/attributes.js';
import { Children } from '../../element/context.js';
import { FluxElement } from '../../element/element.js';
import type { Variant } from '../../element/props.js';
import type { FluxAccordionItem } from './accordion-item.js';
import styles from './accordion.css';
import { accordionRelation } from './relations.js';

/**
 * A list of headings that each open to show more. The browser's find-in-page opens the item that has the match.
 *
 * @slot - The items.
 */
export class FluxAccordion extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** Opening an item closes the others. */
  @flag() exclusive!: boolean;

  /** Animates the opening and closing. */
  @flag() transition!: boolean;

  /** `reverse` puts the chevron before the heading. */
  @openKeyword('') variant!: Variant<'' | 'reverse'>;

  /** @internal */
  readonly items: Children<FluxAccordion, FluxAccordionItem> = new Children(this, accordionRelation, (item) => {
    this.requestUpdate();
    if (!this.exclusive || !item.expanded || !item.isConnected) return;
    for (const other of this.items.all) if (other !== item) other.expanded = false;
  });

  protected override willUpdate(): void {
    for (const item of this.items.all) item.requestUpdate();
  }
}
