import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { FluxElement } from '../../element/element.js';
import { renderSwallowed } from '../../element/unclosed.js';
import styles from './menu-separator.css';

/** A line between the items of a menu. */
export class FluxMenuSeparator extends FluxElement {
  static override styles: CSSResultGroup = styles;

  protected override render(): TemplateResult {
    return html`<div role="separator"></div>${renderSwallowed()}`;
  }
}
