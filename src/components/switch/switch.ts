import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Aria } from '../../element/aria.js';
import { keyword } from '../../element/attributes.js';
import { CheckableElement } from '../../forms/checkable.js';
import styles from './switch.css';

/**
 * A setting that is on or off. To a form or a binding it is a checkbox.
 *
 * @cssstate labelled - It has a label of its own, and so fills its line.
 */
export class FluxSwitch extends CheckableElement {
  static override styles: CSSResultGroup = [CheckableElement.styles, styles];

  /** The side of the label that the switch is on. `right` and `left` mirror in right-to-left text. */
  @keyword(['right', 'left', 'end', 'start']) align!: 'right' | 'left' | 'end' | 'start';

  protected override controlAria(): Aria {
    return { ...super.controlAria(), role: 'switch' };
  }

  protected override render(): TemplateResult {
    this.setState('labelled', this.showsMessages && !this.labelSrOnly);
    return this.renderChoice();
  }
}
