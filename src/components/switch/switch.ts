import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { keyword } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $setState } from '../../element/hooks.js';
import { formControl } from '../../forms/form-control.js';
import { $showsMessages } from '../../forms/hooks.js';
import { checkable } from '../../patterns/choice/checkable.js';
import { $renderChoice } from '../../patterns/choice/hooks.js';
import styles from './switch.css';

/**
 * A setting that is on or off. To a form or a binding it is a checkbox.
 *
 * @cssstate labelled - It has a label of its own, and so fills its line.
 */
export class FluxSwitch extends checkable(formControl(FluxElement)) {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** The side of the label that the switch is on. `right` and `left` mirror in right-to-left text. */
  @keyword(['right', 'left', 'end', 'start']) align!: 'right' | 'left' | 'end' | 'start';

  override [$controlAria](): Aria {
    return { ...super[$controlAria](), role: 'switch' };
  }

  protected override render(): TemplateResult {
    this[$setState]('labelled', this[$showsMessages] && !this.labelSrOnly);
    return this[$renderChoice]();
  }
}
