import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $control, $controlAria } from '../../a11y/hooks.js';
import { flag, text } from '../../element/attributes.js';
import { $afterRender, $isDisabled } from '../../element/hooks.js';
import type { LateEngine } from '../../element/late-engine.js';
import { $looksInvalid, $renderField, $validationAnchor } from '../../forms/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import box from '../input-box.css';
import { formatterFor } from './format.js';
import { $kind, $mode, $panel, $store, $summary, $trigger, $triggerLook } from './hooks.js';
import { inUtc } from './iso.js';
import type { PickerPanel } from './panel.js';
import { TemporalElement } from './temporal.js';
import styles from './trigger.css';
import { PickerTrigger, type TriggerLook } from './trigger.js';

export type LatePanel = Pick<LateEngine<unknown, PickerPanel>, 'current' | 'run'>;

/**
 * A date or time control whose choices are in a panel that drops down. The panel's code loads as the user comes near.
 *
 * @fires beforetoggle - The panel is about to open or close.
 * @fires toggle - The panel has opened or closed.
 * @fires open - The panel has opened.
 * @fires close - The panel has closed.
 * @fires clear - The user has cleared the value, after `input` and `change`.
 * @cssstate open - The panel is open.
 * @csspart box - The border and background of the closed picker.
 * @csspart control - The trigger or the text box inside the box.
 * @csspart icon - The icon in the box.
 * @csspart clear - The button that clears the value.
 * @csspart panel - The panel that drops down.
 */
export abstract class PickerElement extends TemporalElement {
  static override styles: CSSResultGroup = [super.styles, box, styles];

  /** What shows while there is no value. */
  @text() placeholder!: string;

  /** Adds a button that clears the value. On a closed button, Backspace and Delete do the same. */
  @flag() clearable!: boolean;

  readonly [$trigger]: PickerTrigger = new PickerTrigger(this);

  abstract readonly [$panel]: LatePanel;

  /** How the element draws its own trigger. */
  abstract get [$triggerLook](): TriggerLook;

  /** Opens the panel. */
  showPicker(): void {
    this[$panel].run((panel) => panel.open(true));
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this[$validationAnchor]?.focus(options);
  }

  override get [$validationAnchor](): HTMLElement | null {
    return this[$trigger].focusTarget ?? this[$control];
  }

  /** The value in words, for a trigger that is a button. */
  get [$summary](): string {
    const { values } = this[$store].selection;
    if (!values.some(Boolean)) return '';
    const format = formatterFor(this, this[$kind]);
    const [start, end] = values;
    const words = (): string[] => values.map((value) => value && format.format(inUtc(value)));
    if (this[$mode] !== 'range')
      return values[3] ? translate(this, strings.selected, { count: values.length }) : words().join(', ');
    return start && end && start <= end ? format.formatRange(inUtc(start), inUtc(end)) : words().join(' – ');
  }

  override get [$looksInvalid](): boolean {
    return super[$looksInvalid] || this[$trigger].parts.some((part) => part.invalid);
  }

  override [$controlAria](): Aria {
    return { ...super[$controlAria](), ...this[$trigger].controlAria };
  }

  protected override render(): TemplateResult {
    return this[$renderField](this[$trigger].render(), this[$panel].current?.render() ?? nothing);
  }

  override [$afterRender](): void {
    super[$afterRender]();
    if (this[$isDisabled]) this[$panel].current?.close();
    this[$trigger].rendered();
  }
}
