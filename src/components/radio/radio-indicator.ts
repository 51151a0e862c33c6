import type { TemplateResult } from 'lit';
import { $renderIndicator } from '../../patterns/choice/hooks.js';
import { IndicatorElement } from '../../patterns/choice/indicator.js';

/** The dot of a radio, to place in a card that has a body of its own. */
export class FluxRadioIndicator extends IndicatorElement {
  protected override render(): TemplateResult {
    return this[$renderIndicator]('radio');
  }
}
