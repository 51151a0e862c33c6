import type { CSSResultGroup, TemplateResult } from 'lit';
import { FluxElement } from '../../element/element.js';
import { renderSwallowed } from '../../element/unclosed.js';
import styles from './spacer.css';

/** Takes up the free room in a row or a column, which pushes what follows to the far end. */
export class FluxSpacer extends FluxElement {
  static override styles: CSSResultGroup = styles;

  protected override render(): TemplateResult {
    return renderSwallowed();
  }
}
