import { define } from '../../element/define.js';
import { FluxStepper } from './stepper.js';
import { FluxStepperStep } from './stepper-step.js';
import { FluxStepperNext, FluxStepperPrevious } from './stepper-buttons.js';

define({
  'flux-stepper': FluxStepper,
  'flux-stepper-step': FluxStepperStep,
  'flux-stepper-next': FluxStepperNext,
  'flux-stepper-previous': FluxStepperPrevious,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-stepper': FluxStepper;
    'flux-stepper-step': FluxStepperStep;
    'flux-stepper-next': FluxStepperNext;
    'flux-stepper-previous': FluxStepperPrevious;
  }
}

export { FluxStepper, FluxStepperStep, FluxStepperNext, FluxStepperPrevious };
