import type { TemplateResult } from 'lit';
import { IndicatorElement } from '../../forms/indicator.js';

/** The dot of a radio, to place in a card that has a body of its own. */
export class FluxRadioIndicator extends IndicatorElement {
  protected override render(): TemplateResult {
    return this.renderIndicator('radio');
  }
}
