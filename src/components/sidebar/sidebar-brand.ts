import type { CSSResultGroup } from 'lit';
import { renderIcon } from '../../icons/render.js';
import { withTrailingIcon } from '../../patterns/props/icons.js';
import { withTooltipPosition } from '../../patterns/tooltip/with-tooltip.js';
import { FluxBrand } from '../brand/brand.js';
import { $renderTrailing } from '../brand/hooks.js';
import { InSidebar } from './in-sidebar.js';
import rail from './rail.css';
import styles from './sidebar-brand.css';

/**
 * The brand at the top of a sidebar. With `as="button"` it can open a dropdown, such as a list of teams.
 *
 * @csspart icon-trailing - The icon after the name.
 * @cssstate collapsed - The sidebar is a rail of icons.
 * @attr icon-trailing - An icon after the name.
 */
export class FluxSidebarBrand extends withTrailingIcon(withTooltipPosition(FluxBrand, 'right')) {
  static override styles: CSSResultGroup = [FluxBrand.styles, styles, rail];

  constructor() {
    super();
    new InSidebar(this);
  }

  override [$renderTrailing](): unknown {
    return renderIcon(this, this.iconTrailing, 'micro', 'icon-trailing');
  }
}
