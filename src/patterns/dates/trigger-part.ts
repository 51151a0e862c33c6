import { nothing, type CSSResultGroup } from 'lit';
import { focusable } from '../../a11y/focusable.js';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { flag, text } from '../../element/attributes.js';
import { withDisabled } from '../../element/disabled.js';
import { FluxElement } from '../../element/element.js';
import { $isDisabled } from '../../element/hooks.js';
import { createRelation, Parent, type Relation } from '../../element/relations.js';
import { messageOf } from '../../forms/messages.js';
import box from '../input-box.css';
import { withSize } from '../props/size.js';
import { $picker, $trigger, $triggerLook } from './hooks.js';
import type { PickerElement } from './picker.js';
import styles from './trigger.css';
import type { TriggerLook } from './trigger.js';

export const partRelation: Relation<PickerElement, TriggerPartElement> = createRelation();

/**
 * A box in a picker's `trigger` slot, at any depth. As it stands it is a button.
 *
 * @attr disabled - It cannot be used. The picker still posts its value.
 * @csspart box - The border and background.
 * @csspart control - The trigger or the text box inside the box.
 * @csspart icon - The icon in the box.
 * @csspart clear - The button that clears the value.
 */
export abstract class TriggerPartElement extends withSize(withDisabled(focusable(FluxElement))) {
  static override styles: CSSResultGroup = [box, styles];

  /** What shows while there is no value. */
  @text() placeholder!: string;

  /** Adds a button that clears the value. */
  @flag() clearable!: boolean;

  /** Gives the look of an invalid control. */
  @flag() invalid!: boolean;

  readonly [$picker]: Parent<PickerElement, TriggerPartElement>;

  constructor(pickerTag: string) {
    super();
    this[$picker] = new Parent(this as TriggerPartElement, partRelation, pickerTag);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this[$picker].notify();
  }

  get [$triggerLook](): TriggerLook {
    const { placeholder, clearable } = this;
    return { placeholder, clearable, disabled: this.disabled || this[$picker].element?.[$isDisabled] };
  }

  override [$controlAria](): Aria | undefined {
    const picker = this[$picker].element;
    if (!picker) return undefined;
    const trigger = picker[$trigger];
    const description = messageOf(picker) || null;
    return {
      ...trigger.ariaOf(this[$triggerLook], false),
      'aria-label': trigger.name,
      'aria-description': description,
    };
  }

  protected override render(): unknown {
    return this[$picker].element?.[$trigger].renderBox(this[$triggerLook]) ?? nothing;
  }
}
