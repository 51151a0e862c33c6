import { LateCode } from '../../dom/late-code.js';
import { keyword, text } from '../../element/attributes.js';
import { LateEngine } from '../../element/late-engine.js';
import { $valueChanged } from '../../forms/hooks.js';
import { $kind, $mode, $panel, $rules, $store, $triggerLook } from '../../patterns/dates/hooks.js';
import type { Kind } from '../../patterns/dates/iso.js';
import { PickerElement, type LatePanel } from '../../patterns/dates/picker.js';
import { withClock, withDialog, withMonths } from '../../patterns/dates/props.js';
import { readLimit, type Rules } from '../../patterns/dates/rules.js';
import type { DateRange } from '../../patterns/dates/public-types.js';
import type { Mode } from '../../patterns/dates/selection.js';
import type { TriggerLook } from '../../patterns/dates/trigger.js';

const code = new LateCode(() => import('./engine.js'));

/**
 * A day with a time, or a range of such, chosen from a calendar and a list that drop down.
 *
 * @slot trigger - In place of the box: a `flux-datetime-picker-button` at any depth, or any button.
 * @csspart times - The lists of times.
 * @csspart time - A row of such a list. One that is chosen is also `selected`.
 * @csspart inputs - The row of text boxes of `time="input"`.
 */
export class FluxDatetimePicker extends withClock(withDialog(withMonths(PickerElement))) {
  /** Whether one moment or a range is chosen. A range waits to be confirmed. */
  @keyword(['single', 'range']) mode!: 'single' | 'range';

  /** Whether the time is chosen from a list, or typed and then confirmed. */
  @keyword(['list', 'input']) time!: 'list' | 'input';

  /** The first time of every day. Earlier ones are not listed. */
  @text() minTime!: string;

  /** The last time of every day. Later ones are not listed. */
  @text() maxTime!: string;

  /** The time that a day gets when it is picked without one: `09:00`, or for a range `09:00/17:00`. */
  @text() defaultTime!: string;

  /** `sm` and `xs` make the box lower, and the others make the days larger. */
  @keyword(['base', 'xs', 'sm', 'lg', 'xl', '2xl']) size!: 'base' | 'xs' | 'sm' | 'lg' | 'xl' | '2xl';

  readonly [$panel]: LatePanel = new LateEngine(this, {
    code,
    when: 'approached',
    create: ({ Engine }) => new Engine(this),
  });

  /** A day and time such as `2026-03-09T14:30`, with no zone. A range is `{ start, end }` or `null`. */
  get value(): string | DateRange | null {
    return this[$store].value as string | DateRange | null;
  }

  set value(value: string | DateRange | null) {
    this[$store].value = value;
    this[$valueChanged]();
  }

  get [$kind](): Kind {
    return 'datetime';
  }

  get [$mode](): Mode {
    return this.mode;
  }

  override get [$rules](): Rules {
    return { ...super[$rules], hours: [readLimit(this, 'min-time', 'time'), readLimit(this, 'max-time', 'time')] };
  }

  get [$triggerLook](): TriggerLook {
    return {};
  }
}
