import { html, nothing, type CSSResultGroup } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { keyword, text } from '../../element/attributes.js';
import fieldParts from '../../forms/field-parts.css';
import { endName } from '../../patterns/dates/field.js';
import { $mode, $picker, $trigger, $triggerLook } from '../../patterns/dates/hooks.js';
import { TriggerPartElement } from '../../patterns/dates/trigger-part.js';
import type { TriggerLook } from '../../patterns/dates/trigger.js';

/**
 * A box in which a picker's date is typed. Of two, the first is a range's start and the second its end.
 *
 * @csspart label - The label.
 * @csspart description - The description.
 */
export class FluxDatePickerInput extends TriggerPartElement {
  static override styles: CSSResultGroup = [super.styles, fieldParts];

  /** The browser's date input, or `custom`, which reads a date typed or pasted in any usual way. */
  @keyword(['native', 'custom']) variant!: 'native' | 'custom';

  /** The box's own label. */
  @text() label!: string;

  /** Help text between the label and the box. */
  @text() description!: string;

  constructor() {
    super('flux-date-picker');
  }

  get #index(): number {
    return this[$picker].element![$trigger].parts.filter((part) => part instanceof FluxDatePickerInput).indexOf(this);
  }

  override get [$triggerLook](): TriggerLook {
    return { ...super[$triggerLook], isInput: true };
  }

  override [$controlAria](): Aria | undefined {
    const picker = this[$picker].element;
    const aria = super[$controlAria]();
    if (!picker || !aria) return undefined;
    return {
      ...aria,
      // A native date input takes no role, and so none of a combobox's states.
      ...(this.variant === 'native' && {
        role: null,
        'aria-expanded': null,
        'aria-haspopup': null,
        'aria-controls': null,
      }),
      'aria-label': this.label || (picker[$mode] === 'range' ? endName(picker, this.#index) : aria['aria-label']),
      'aria-description': [this.description, aria['aria-description']].filter(Boolean).join(' ') || null,
    };
  }

  protected override render(): unknown {
    const picker = this[$picker].element;
    if (!picker) return nothing;
    const look = this[$triggerLook];
    const input = picker[$trigger].field(this.#index).render({
      id: 'control',
      native: this.variant === 'native',
      placeholder: this.placeholder || picker.placeholder,
      disabled: look.disabled,
    });
    return html`
      ${this.label ? html`<label id="label" part="label" for="control">${this.label}</label>` : nothing}
      ${this.description ? html`<div class="description" part="description">${this.description}</div>` : nothing}
      ${picker[$trigger].renderBox(look, input)}
    `;
  }
}
