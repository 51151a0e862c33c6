import type { FluxElement } from '../../element/element.js';
import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxStepperStep } from './stepper-step.js';
import type { FluxStepper } from './stepper.js';

export const stepRelation: Relation<FluxStepper, FluxStepperStep> = createRelation();
export const buttonRelation: Relation<FluxStepper, FluxElement> = createRelation();
