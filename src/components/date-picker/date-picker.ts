import { LateCode } from '../../dom/late-code.js';
import { excerpt, warn } from '../../dom/warn.js';
import { flag, keyword, text } from '../../element/attributes.js';
import { LateEngine } from '../../element/late-engine.js';
import { $valueChanged } from '../../forms/hooks.js';
import {
  $kind,
  $mode,
  $panel,
  $presetOf,
  $presetRange,
  $rules,
  $store,
  $summary,
  $triggerLook,
} from '../../patterns/dates/hooks.js';
import type { Kind } from '../../patterns/dates/iso.js';
import { PickerElement, type LatePanel } from '../../patterns/dates/picker.js';
import { inputsKeyword, startDayOf, withDialog, withMonths } from '../../patterns/dates/props.js';
import type { DateRange } from '../../patterns/dates/public-types.js';
import type { Mode, Selection } from '../../patterns/dates/selection.js';
import type { TriggerLook } from '../../patterns/dates/trigger.js';
import { $presetNames } from './hooks.js';
import { defaultPresets, presetEnds, presetLabel, presetNames } from './presets.js';

const code = new LateCode(() => import('./engine.js'));

/**
 * A day or a range of days, chosen from a calendar that drops down, or typed.
 *
 * @slot trigger - In place of the box: `flux-date-picker-input` or `flux-date-picker-button` at any depth, or any button.
 * @csspart inputs - The row of text boxes that `with-inputs` adds.
 * @csspart presets - The list of presets.
 * @csspart preset - One preset. The one that is chosen is also `selected`.
 */
export class FluxDatePicker extends withDialog(withMonths(PickerElement)) {
  /** Whether one day or a range is chosen. */
  @keyword(['single', 'range']) mode!: 'single' | 'range';

  /** A button that shows the value, or a box in which a date is typed in any usual way. */
  @keyword(['button', 'input']) type!: 'button' | 'input';

  /** The size of the days. `sm` and `xs` also make the box lower. */
  @keyword(['default', 'base', 'xs', 'sm', 'lg', 'xl', '2xl']) size!:
    'default' | 'base' | 'xs' | 'sm' | 'lg' | 'xl' | '2xl';

  /** Adds text boxes above the months: the browser's date inputs, or with `custom` ones that read any typed date. */
  @inputsKeyword withInputs!: '' | 'native' | 'custom' | boolean;

  /** Offers the usual presets beside a range's calendar. */
  @flag() withPresets!: boolean;

  /** The presets to offer, in order and with spaces between, such as `today last7Days lastMonth custom`. */
  @text() presets!: string;

  readonly [$panel]: LatePanel = new LateEngine(this, {
    code,
    when: 'approached',
    create: ({ Engine }) => new Engine(this),
  });

  /** A day such as `2026-03-09`. A range is `{ start, end }` or `null`, and with presets also has `preset`. */
  get value(): string | DateRange | null {
    return this[$store].value as string | DateRange | null;
  }

  set value(value: string | Partial<DateRange> | null) {
    this[$store].value = value;
    this[$valueChanged]();
  }

  get [$kind](): Kind {
    return 'date';
  }

  get [$mode](): Mode {
    return this.mode;
  }

  get [$triggerLook](): TriggerLook {
    return { isInput: this.type === 'input' };
  }

  /** The presets on offer. */
  get [$presetNames](): string[] {
    if (this.mode !== 'range') return [];
    const written = this.presets.match(/[^\s,]+/g);
    const names = written ?? (this.withPresets ? defaultPresets : []);
    return names.filter((name) => this.#isPreset(name, !!written));
  }

  #isPreset(name: string, warns: boolean): boolean {
    const mistake = !presetNames.includes(name)
      ? `has no preset "${excerpt(name)}". Use any of: ${presetNames.join(', ')}.`
      : name === 'allTime' && !this.min && 'needs a min for the preset allTime.';
    if (mistake && warns) warn(this, mistake);
    return !mistake;
  }

  /** A preset is cut to the limits. One that lies wholly outside them has no ends. */
  override [$presetRange](name: string): string[] | undefined {
    const { min, max } = this[$rules];
    const [start, end] = (this.#isPreset(name, true) && presetEnds(name, startDayOf(this), min)) || [];
    if (!start || !end) return undefined;
    const [first, last] = [start < min ? min : start, max && end > max ? max : end];
    return first <= last ? [first, last] : undefined;
  }

  /** Of the presets that give the same dates, the one that was asked for comes first. */
  override [$presetOf]({ values, preset }: Selection): string | null | undefined {
    const names = this[$presetNames];
    if (!names.length) return undefined;
    const fitting = [preset ?? [], names].flat().find((name) => String(this[$presetRange](name)) === String(values));
    return fitting ?? (names.includes('custom') ? 'custom' : null);
  }

  override get [$summary](): string {
    const { selection } = this[$store];
    const { preset } = selection;
    const isNamed = preset && preset !== 'custom' && preset === this[$presetOf](selection);
    return isNamed ? presetLabel(this, preset) : super[$summary];
  }
}
