/* A step's number and words. A row of steps draws them all together, and in a column each step draws its own. */
import { html, nothing, type TemplateResult } from 'lit';
import type { FluxElement } from '../../element/element.js';
import * as strings from '../../i18n/en.js';
import { numberFormat } from '../../i18n/numbers.js';
import { languageOf, translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { $current, $go, $hasError, $invalidControls, $steps } from './hooks.js';
import type { FluxStepperStep } from './stepper-step.js';
import type { FluxStepper } from './stepper.js';

export function statusOf(stepper: FluxStepper, step: FluxStepperStep): string {
  const steps = stepper[$steps];
  if (step.status !== 'automatic') return step.status;
  if (step !== stepper[$current] && step[$hasError]) return 'invalid';
  if (step.disabled || steps.indexOf(step) >= steps.indexOf(stepper[$current]!)) return 'incomplete';
  return step[$invalidControls].length ? 'invalid' : 'complete';
}

export function renderHeader(host: FluxElement, stepper: FluxStepper, step: FluxStepperStep): TemplateResult {
  const status = statusOf(stepper, step);
  const [icon, phrase] =
    status === 'complete'
      ? ['check', strings.stepComplete]
      : status === 'invalid'
        ? ['exclamation-triangle', strings.stepInvalid]
        : [step.icon];
  const note = [step.description, step.optional && translate(host, strings.optional)].filter(Boolean).join(' · ');
  return html`<button
    class=${status}
    part="header"
    aria-current=${step === stepper[$current] ? 'step' : nothing}
    ?disabled=${step.disabled}
    @click=${() => stepper[$go](step)}
  >
    <span part="indicator" aria-hidden=${!!step.heading}>${icon ? renderIcon(host, icon, 'micro') : numberFormat(languageOf(host)).format(stepper[$steps].indexOf(step) + 1)}</span>
    <span class="words">
      <span part="heading">${step.heading}</span>
      ${note ? html`<span part="description">${note}</span>` : nothing}
    </span>
    ${phrase ? html`<span class="sr-only">${translate(host, phrase)}</span>` : nothing}
  </button>`;
}
