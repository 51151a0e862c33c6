import { LateCode } from '../../dom/late-code.js';
import { flag, keyword } from '../../element/attributes.js';
import { LateEngine } from '../../element/late-engine.js';
import { $valueChanged } from '../../forms/hooks.js';
import { $kind, $mode, $panel, $store, $triggerLook } from '../../patterns/dates/hooks.js';
import type { Kind } from '../../patterns/dates/iso.js';
import { PickerElement, type LatePanel } from '../../patterns/dates/picker.js';
import { withClock } from '../../patterns/dates/props.js';
import type { Mode } from '../../patterns/dates/selection.js';
import type { TriggerLook } from '../../patterns/dates/trigger.js';
import { withSize } from '../../patterns/props/size.js';

const code = new LateCode(() => import('./engine.js'));

/**
 * A time of day, or several, chosen from a list or typed.
 *
 * @csspart time - A row of the list. One that is chosen is also `selected`.
 */
export class FluxTimePicker extends withSize(withClock(PickerElement)) {
  /** A button that shows the value, or a box in which a time is typed in any usual way. */
  @keyword(['button', 'input']) type!: 'button' | 'input';

  /** With `false`, it is a box to type in and has no list. */
  @flag({ fallback: true }) dropdown!: boolean;

  /** Any number of times can be chosen from the list. The value is an array, and the form gets an entry for each. */
  @flag() multiple!: boolean;

  readonly [$panel]: LatePanel = new LateEngine(this, {
    code,
    when: 'approached',
    create: ({ Engine }) => new Engine(this),
  });

  /** A time such as `14:30`, always of the 24-hour clock, or with `multiple` an array of them. */
  get value(): string | string[] {
    return this[$store].value as string | string[];
  }

  set value(value: string | string[] | null) {
    this[$store].value = value;
    this[$valueChanged]();
  }

  get [$kind](): Kind {
    return 'time';
  }

  get [$mode](): Mode {
    return this.multiple ? 'multiple' : 'single';
  }

  get [$triggerLook](): TriggerLook {
    const isBare = !this.dropdown && !this.multiple;
    return { isBare, isInput: isBare || (this.type === 'input' && !this.multiple) };
  }
}
