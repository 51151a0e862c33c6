import { html, nothing, type TemplateResult } from 'lit';
import { isComposing } from '../../dom/composing.js';
import { emit } from '../../dom/events.js';
import { $isDisabled } from '../../element/hooks.js';
import { $formValue } from '../../forms/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { hasModifier } from '../../list/keys.js';
import { $commitTyping, $problem } from '../../patterns/held-value/hooks.js';
import { repeatWhileHeld } from './held-button.js';
import type { FluxNumberInput } from './number-input.js';

/** How far one step goes. */
export function stepOf(input: FluxNumberInput): number {
  if (input.hasAttribute('step') && +input.step > 0) return +input.step;
  return input.format.style === 'percent' ? 0.01 : 1;
}

/** The keys and the two buttons by which a user steps a number input. */
export class UserSteps {
  readonly #host: FluxNumberInput;

  constructor(host: FluxNumberInput) {
    this.#host = host;
  }

  /** Tells whether the value has changed. Text that cannot be read is left for the user to mend. */
  #step(steps: number): boolean {
    const host = this.#host;
    const before = host[$formValue]();
    if (host.readOnly || host[$isDisabled] || host[$problem]()) return false;
    host[$commitTyping]();
    host.stepUp(steps);
    if (host[$formValue]() === before) return false;
    emit(host, 'input', { bubbles: true, composed: true });
    return true;
  }

  #commit(): void {
    emit(this.#host, 'change', { bubbles: true });
  }

  #stepOnce(steps: number): void {
    if (this.#step(steps)) this.#commit();
  }

  onKeydown(event: KeyboardEvent): void {
    const { key } = event;
    const page = +(key === 'PageUp') - +(key === 'PageDown');
    const way = page || +(key === 'ArrowUp') - +(key === 'ArrowDown');
    if (!way || hasModifier(event) || isComposing(event) || event.defaultPrevented) return;
    event.preventDefault();
    const { bigStep } = this.#host;
    const big = bigStep ? Math.max(Math.round(bigStep / stepOf(this.#host)), 1) : 10;
    this.#stepOnce(way * (page || event.shiftKey ? big : 1));
  }

  #hold(down: PointerEvent, way: number): void {
    if (down.button) return;
    // On a phone, the focus would bring up the keyboard.
    if (down.pointerType !== 'touch') this.#host.focus();
    repeatWhileHeld(down, { step: () => this.#step(way), done: () => this.#commit() });
  }

  renderButton(way: 1 | -1): TemplateResult | typeof nothing {
    const host = this.#host;
    if (host.buttons === 'false' || host.readOnly) return nothing;
    const limit = way > 0 ? host.max : host.min;
    return html`<button
      class="action"
      part="action"
      tabindex="-1"
      aria-label=${translate(host, way > 0 ? strings.increase : strings.decrease)}
      ?disabled=${host[$isDisabled] || (limit !== null && (host.valueAsNumber - limit) * way >= 0)}
      @mousedown=${(event: Event) => event.preventDefault()}
      @pointerdown=${(event: PointerEvent) => this.#hold(event, way)}
      @click=${(event: MouseEvent) => event.detail || this.#stepOnce(way)}
    >${renderIcon(host, way > 0 ? 'plus' : 'minus', 'micro', 'action-icon')}</button>`;
  }
}
