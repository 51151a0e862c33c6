import type { CSSResultGroup } from 'lit';
import { $popupRole } from '../../patterns/panel/hooks.js';
import { PanelElement } from '../../patterns/panel/panel.js';
import styles from './popover.css';

/**
 * A panel of any content. It is the second child of a `flux-dropdown`, which opens and places it.
 *
 * @slot - The content.
 */
export class FluxPopover extends PanelElement {
  static override styles: CSSResultGroup = [PanelElement.styles, styles];

  override readonly [$popupRole] = 'dialog';
}
