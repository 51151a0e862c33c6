import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyword, text } from '../../element/attributes.js';
import { renderKbd, sides, type Side } from '../../element/props.js';
import { renderSwallowed } from '../../element/unclosed.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { PressableWithTooltip } from '../../overlay/with-tooltip.js';
import item from '../navlist/nav-item.css';
import { InSidebar } from './in-sidebar.js';
import rail from './rail.css';
import styles from './sidebar-search.css';

/**
 * A button that looks like a search box, to open a command palette.
 *
 * @csspart icon - The icon.
 * @csspart label - The placeholder.
 * @csspart kbd - The shortcut hint.
 * @cssstate collapsed - The sidebar is a rail of icons.
 */
export class FluxSidebarSearch extends PressableWithTooltip {
  static override styles: CSSResultGroup = [PressableWithTooltip.styles, item, styles, rail];

  /** The words in the box, in place of "Search". */
  @text() placeholder!: string;

  /** A shortcut hint, such as `⌘K`. */
  @text() kbd!: string;

  /** The side that the tooltip shows on. */
  @keyword(sides, { attribute: 'tooltip:position', fallback: 'right' }) override tooltipPosition!: Side;

  readonly #sidebar = new InSidebar(this);

  protected override get ownName(): string {
    return this.placeholder || translate(this, strings.search);
  }

  override get tooltipText(): string {
    return this.tooltip || (this.#sidebar.isRail ? this.ownName : '');
  }

  protected override render(): TemplateResult {
    const content = html`${renderIcon(this, 'magnifying-glass', 'outline')}<span part="label">${this.ownName}</span>${renderKbd(this.kbd)}`;
    return html`${this.renderControl(content)}${this.renderTooltip()}${renderSwallowed()}`;
  }
}
