import type { CSSResultGroup } from 'lit';
import { afterDispatch } from '../../dom/events.js';
import { FluxElement } from '../../element/element.js';
import { $connected } from '../../element/hooks.js';
import { passMarginOn } from '../../element/page-styles.js';
import { Parent } from '../../element/relations.js';
import { submitButtonAt } from '../../forms/members.js';
import { buttonRelation } from './relations.js';
import styles from './stepper-buttons.css';
import type { FluxStepper } from './stepper.js';

abstract class StepperButton extends FluxElement {
  static override styles: CSSResultGroup = styles;

  readonly #stepper = new Parent<FluxStepper, FluxElement>(this, buttonRelation, 'flux-stepper');

  constructor(way: 'next' | 'previous') {
    super();
    this.addEventListener('click', (event) =>
      afterDispatch(event, () => {
        // A native button with no type would submit a form that is half filled in.
        if (submitButtonAt(event)) event.preventDefault();
        this.#stepper.element?.[way]();
      }),
    );
  }

  override [$connected](): void {
    passMarginOn(this);
  }
}

/**
 * Goes to the next step when what it wraps is clicked.
 *
 * @slot - A button.
 */
export class FluxStepperNext extends StepperButton {
  constructor() {
    super('next');
  }
}

/**
 * Goes back a step when what it wraps is clicked.
 *
 * @slot - A button.
 */
export class FluxStepperPrevious extends StepperButton {
  constructor() {
    super('previous');
  }
}
