import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { textOf, watchContent } from '../../dom/content.js';
import { renderSwallowed } from '../../element/unclosed.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { submitter } from '../../patterns/pressable/submitter.js';
import { withIcon, withIconVariant } from '../../patterns/props/icons.js';
import styles from './badge-close.css';

/**
 * A button at the end of a badge, named "Remove" and the badge's text. Listen for `click`: the page does the removing.
 *
 * @csspart icon - The icon.
 */
export class FluxBadgeClose extends withIconVariant(withIcon(submitter(PressableElement), 'x-mark'), 'micro') {
  static override styles: CSSResultGroup = [super.styles, styles];

  override [$controlAria](): Aria {
    const badge = this.closest('flux-badge');
    if (badge) watchContent(badge, this);
    const name = badge?.getAttribute('label') || (badge ? textOf(badge) : '');
    return { ...super[$controlAria](), 'aria-label': translate(this, strings.removeNamed, { name }).trim() };
  }

  protected override render(): TemplateResult {
    return html`${this[$renderControl](renderIcon(this, this.icon, this.iconVariant))}${renderSwallowed()}`;
  }
}
