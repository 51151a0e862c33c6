import type { TemplateResult } from 'lit';
import { $renderIndicator } from '../../patterns/choice/hooks.js';
import { IndicatorElement } from '../../patterns/choice/indicator.js';

/** The box of a checkbox, to place in a card that has a body of its own. */
export class FluxCheckboxIndicator extends IndicatorElement {
  protected override render(): TemplateResult {
    return this[$renderIndicator]('checkbox');
  }
}
