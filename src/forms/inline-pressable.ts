import { elementsByIds } from '../element/ids.js';
import { PressableWithTooltip } from '../overlay/with-tooltip.js';

/**
 * Something pressed that belongs in running text. It is not among a form's controls, so a `<label>` around it does
 * not take it for the thing labelled, and a disabled fieldset leaves it alone.
 */
export abstract class InlinePressable extends PressableWithTooltip {
  static override formAssociated = false;

  /** The form that `type="submit"` submits. Assigning an id sets the `form` attribute. */
  override get form(): HTMLFormElement | null {
    const id = this.getAttribute('form');
    const form = id === null ? this.closest('form') : elementsByIds(this, id)[0];
    return form instanceof HTMLFormElement ? form : null;
  }

  override set form(id: HTMLFormElement | string | null) {
    super.form = id;
  }

  /** Always empty, since no label belongs to this element. */
  override get labels(): NodeList {
    return new Text().childNodes;
  }

  /** Always true, since the element has no value to check. */
  override checkValidity(): boolean {
    return true;
  }

  /** Always true, since the element has no value to check. */
  override reportValidity(): boolean {
    return true;
  }

  protected override sync(): void {}
}
