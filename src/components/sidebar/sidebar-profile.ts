import type { CSSResultGroup } from 'lit';
import { FluxProfile } from '../profile/profile.js';
import { InSidebar } from './in-sidebar.js';
import rail from './rail.css';
import styles from './sidebar-profile.css';

/**
 * The profile at the bottom of a sidebar.
 *
 * @cssstate collapsed - The sidebar is a rail of icons.
 */
export class FluxSidebarProfile extends FluxProfile {
  static override styles: CSSResultGroup = [FluxProfile.styles, styles, rail];

  constructor() {
    super();
    new InSidebar(this);
  }
}
