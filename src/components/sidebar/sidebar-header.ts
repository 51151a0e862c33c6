import type { CSSResultGroup } from 'lit';
import { FluxElement } from '../../element/element.js';
import { InSidebar } from './in-sidebar.js';
import styles from './sidebar-header.css';

/**
 * The top row of a sidebar.
 *
 * @slot - A `flux-sidebar-brand` and a `flux-sidebar-collapse`.
 * @cssstate collapsed - The sidebar is a rail of icons.
 */
export class FluxSidebarHeader extends FluxElement {
  static override styles: CSSResultGroup = styles;

  constructor() {
    super();
    new InSidebar(this);
  }
}
