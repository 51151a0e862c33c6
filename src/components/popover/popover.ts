import type { CSSResultGroup } from 'lit';
import { PanelElement } from '../../overlay/panel.js';
import styles from './popover.css';

/**
 * A panel of any content. It is the second child of a `flux-dropdown`, which opens and places it.
 *
 * @slot - The content.
 */
export class FluxPopover extends PanelElement {
  static override styles: CSSResultGroup = [PanelElement.styles, styles];

  /** @internal */
  override readonly popupRole = 'dialog';
}
