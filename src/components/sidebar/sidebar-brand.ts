import type { CSSResultGroup } from 'lit';
import { keyword, text } from '../../element/attributes.js';
import { sides, type Side } from '../../element/props.js';
import type { IconName } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { FluxBrand } from '../brand/brand.js';
import { InSidebar } from './in-sidebar.js';
import rail from './rail.css';
import styles from './sidebar-brand.css';

/**
 * The brand at the top of a sidebar. With `as="button"` it can open a dropdown, such as a list of teams.
 *
 * @csspart icon-trailing - The icon after the name.
 * @cssstate collapsed - The sidebar is a rail of icons.
 */
export class FluxSidebarBrand extends FluxBrand {
  static override styles: CSSResultGroup = [FluxBrand.styles, styles, rail];

  /** An icon after the name. */
  @text({ attribute: 'icon:trailing' }) iconTrailing!: IconName | '';

  /** The side that the tooltip shows on. */
  @keyword(sides, { attribute: 'tooltip:position', fallback: 'right' }) override tooltipPosition!: Side;

  constructor() {
    super();
    new InSidebar(this);
  }

  protected override renderTrailing(): unknown {
    return renderIcon(this, this.iconTrailing, 'micro', 'icon-trailing');
  }
}
