import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { $isBusy } from '../../forms/hooks.js';
import { renderSwallowed } from '../../element/unclosed.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { submitter } from '../../patterns/pressable/submitter.js';
import styles from './file-item-remove.css';

/**
 * A button in a `flux-file-item`, named "Remove" and the file's name. Listen for `click`: the page does the removing.
 *
 * @csspart icon - The icon.
 */
export class FluxFileItemRemove extends submitter(PressableElement) {
  static override styles: CSSResultGroup = [super.styles, styles];

  override [$controlAria](): Aria {
    const name = this.closest('flux-file-item')?.getAttribute('heading') ?? '';
    return { ...super[$controlAria](), 'aria-label': translate(this, strings.removeNamed, { name }).trim() };
  }

  protected override render(): TemplateResult {
    const icon = renderIcon(this, this[$isBusy] ? 'loading' : 'x-mark', 'micro');
    return html`${this[$renderControl](icon)}${renderSwallowed()}`;
  }
}
