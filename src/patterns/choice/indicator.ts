import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { FluxElement } from '../../element/element.js';
import { renderSwallowed } from '../../element/unclosed.js';
import { $renderIndicator } from './hooks.js';
import styles from './indicator.css';

/**
 * The box or dot of a card that has a body of its own. It reads the state through inherited custom properties.
 *
 * @csspart indicator - The box or dot.
 */
export abstract class IndicatorElement extends FluxElement {
  static override styles: CSSResultGroup = styles;

  [$renderIndicator](kind: string): TemplateResult {
    return html`<span class="indicator ${kind}" part="indicator"></span>${renderSwallowed()}`;
  }
}
