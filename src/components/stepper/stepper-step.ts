import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { hasFocusWithin } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { flag, keyword, nativeFlag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $byId, $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { $revealContent } from '../../forms/hooks.js';
import { serverMessage } from '../../forms/messages.js';
import { withIcon } from '../../patterns/props/icons.js';
import header from './header.css';
import { renderHeader } from './header.js';
import { $current, $hasError, $invalidControls, $key, $reveal, $steps } from './hooks.js';
import { hasRefused } from './refusals.js';
import { stepRelation } from './relations.js';
import styles from './stepper-step.css';
import type { FluxStepper } from './stepper.js';

/**
 * One step of a `flux-stepper`. In a vertical stepper it has the parts of its header itself. One that is `hidden`,
 * or that `x-show` or `v-show` hides, is left out.
 *
 * @slot - The content.
 * @attr icon - An icon in place of the number.
 * @csspart panel - What is around the content.
 * @csspart header - The button of a step.
 * @csspart indicator - Its number or icon.
 * @csspart icon - The icon in that.
 * @csspart heading - Its heading.
 * @csspart description - Its description.
 * @cssstate current - It is the step that shows.
 * @cssstate vertical - Its stepper is vertical.
 * @cssstate last - No step follows it.
 */
export class FluxStepperStep extends withIcon(FluxElement) {
  static override styles: CSSResultGroup = [header, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden', 'style'];
  }

  /** The stepper's value while it shows. With none, it goes by its position. */
  @text() name!: string;

  /** Its title. */
  @text() heading!: string;

  /** A second line. */
  @text() description!: string;

  /** By itself, a step that has been passed is complete, or invalid if one of its controls is. So is any step with a server's error. */
  @keyword(['automatic', 'complete', 'incomplete', 'invalid']) status!:
    'automatic' | 'complete' | 'incomplete' | 'invalid';

  /** Says that it is optional, and lets a linear stepper pass it. */
  @flag() optional!: boolean;

  /** The user cannot go to it. Its controls still post, unless they are disabled too. */
  @nativeFlag() disabled!: boolean;

  readonly #stepper = new Parent<FluxStepper, FluxStepperStep>(this, stepRelation, 'flux-stepper');

  get [$key](): string {
    return this.name || String(this.#stepper.element?.[$steps].indexOf(this));
  }

  get [$invalidControls](): HTMLInputElement[] {
    return [...this.querySelectorAll<HTMLInputElement>('*')].filter(
      (each) => unshadowed(each).willValidate && !each.validity.valid,
    );
  }

  /** Whether a server has refused one of its controls, which the browser still takes as valid. */
  get [$hasError](): boolean {
    return hasRefused(this) || [...this.querySelectorAll('*')].some(serverMessage);
  }

  [$revealContent](): void {
    this.#stepper.element?.[$reveal](this);
  }

  override focus(options?: FocusOptions): void {
    this[$byId]('panel')?.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.#stepper.notify();
  }

  protected override render(): TemplateResult {
    const stepper = this.#stepper.element;
    const current = stepper?.[$current];
    const isCurrent = !stepper || current === this;
    // A script has changed the step under the user.
    if (!isCurrent && this.hasUpdated && hasFocusWithin(this[$byId]('panel')!)) {
      void current?.updateComplete.then(
        () => (hasFocusWithin(this) || document.activeElement === document.body) && current.focus(),
      );
    }
    this[$setState]('current', isCurrent);
    this[$setState]('vertical', stepper?.vertical);
    this[$setState]('last', stepper?.[$steps].at(-1) === this);
    return html`${stepper?.vertical ? renderHeader(this, stepper, this) : nothing}
      <div id="panel" part="panel" role="group" tabindex="-1" aria-label=${this.heading || nothing} ?hidden=${!isCurrent}><slot></slot></div>`;
  }
}
