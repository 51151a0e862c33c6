import type { CSSResultGroup } from 'lit';
import { flag, openKeyword } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $beforeRender } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { Children } from '../../element/relations.js';
import type { FluxAccordionItem } from './accordion-item.js';
import styles from './accordion.css';
import { $items } from './hooks.js';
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

  readonly [$items]: Children<FluxAccordion, FluxAccordionItem> = new Children(this, accordionRelation, (item) => {
    this.requestUpdate();
    if (!this.exclusive || !item.expanded || !item.isConnected) return;
    for (const other of this[$items].all) if (other !== item) other.expanded = false;
  });

  override [$beforeRender](): void {
    for (const item of this[$items].all) item.requestUpdate();
  }
}
