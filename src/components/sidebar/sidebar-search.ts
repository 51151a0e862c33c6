import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { text } from '../../element/attributes.js';
import { renderSwallowed } from '../../element/unclosed.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import item from '../../patterns/navigation/nav-item.css';
import { $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { submitter } from '../../patterns/pressable/submitter.js';
import { renderKbd, withKbd } from '../../patterns/props/kbd.js';
import { $ownName, $renderTooltip, $tooltipText } from '../../patterns/tooltip/hooks.js';
import { withTooltip, withTooltipPosition } from '../../patterns/tooltip/with-tooltip.js';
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
export class FluxSidebarSearch extends withKbd(withTooltipPosition(withTooltip(submitter(PressableElement)), 'right')) {
  static override styles: CSSResultGroup = [super.styles, item, styles, rail];

  /** The words in the box, in place of "Search". */
  @text() placeholder!: string;

  readonly #sidebar = new InSidebar(this);

  override get [$ownName](): string {
    return this.placeholder || translate(this, strings.search);
  }

  override get [$tooltipText](): string {
    return this.tooltip || (this.#sidebar.isRail ? this[$ownName] : '');
  }

  protected override render(): TemplateResult {
    const content = html`${renderIcon(this, 'magnifying-glass', 'outline')}<span class="wording" part="label">${this[$ownName]}</span>${renderKbd(this.kbd)}`;
    return html`${this[$renderControl](content)}${this[$renderTooltip]()}${renderSwallowed()}`;
  }
}
