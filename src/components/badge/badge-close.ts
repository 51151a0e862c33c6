import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../element/aria.js';
import { keyword, text } from '../../element/attributes.js';
import { textOf, watchContent } from '../../element/text.js';
import { renderSwallowed } from '../../element/unclosed.js';
import pressable from '../../forms/pressable.css';
import { PressableElement } from '../../forms/pressable.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import styles from './badge-close.css';

/**
 * A button at the end of a badge, named "Remove" and the badge's text. Listen for `click`: the page does the removing.
 *
 * @csspart icon - The icon.
 */
export class FluxBadgeClose extends PressableElement {
  static override styles: CSSResultGroup = [pressable, styles];

  /** The icon. */
  @text({ fallback: 'x-mark' }) icon!: IconName;

  /** The icon's style. */
  @keyword(iconVariants, { attribute: 'icon:variant', fallback: 'micro' }) iconVariant!: IconVariant;

  protected override controlAria(): Aria {
    const badge = this.closest('flux-badge');
    if (badge) watchContent(badge, this);
    const name = badge?.getAttribute('label') || (badge ? textOf(badge) : '');
    return { ...super.controlAria(), 'aria-label': translate(this, strings.removeNamed, { name }).trim() };
  }

  protected override render(): TemplateResult {
    return html`${this.renderControl(renderIcon(this, this.icon, this.iconVariant))}${renderSwallowed()}`;
  }
}
