import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { afterDispatch, emitEdit, swallow } from '../../dom/events.js';
import { hasFocusWithin } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { flag, keyword } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $connected, $renderNow } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { submitButtonAt } from '../../forms/members.js';
import { beginAttempt } from '../../forms/reveal.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import header from './header.css';
import { renderHeader } from './header.js';
import { $current, $go, $invalidControls, $key, $reveal, $steps } from './hooks.js';
import { hasRefused, watchRefused } from './refusals.js';
import { buttonRelation, stepRelation } from './relations.js';
import { markRowEnds } from './row-ends.js';
import type { FluxStepperStep } from './stepper-step.js';
import styles from './stepper.css';

/**
 * A form in steps. Every step stays in the form, so nothing is lost and all of it posts. A control that is invalid at
 * the submit shows its step.
 *
 * @slot - `flux-stepper-step`s, and whatever every step shares, such as buttons.
 * @attr {string} value - The name of the step that shows at first and after a reset. With none, it is the first that has a control with `error` or `invalid`, or else the first.
 * @fires {CustomEvent<{ from: string; to: string }>} beforechange - It is about to go to another step. It can be cancelled.
 * @fires input - Comes before each `change`, for bindings.
 * @fires change - The user, `next()`, `previous()` or an invalid control has changed the step.
 * @csspart steps - The row of steps.
 * @csspart header - The button of a step.
 * @csspart indicator - Its number or icon.
 * @csspart icon - The icon in that.
 * @csspart heading - Its heading.
 * @csspart description - Its description.
 */
export class FluxStepper extends withOwnEditListeners(FluxElement) {
  static override styles: CSSResultGroup = [header, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'aria-label'];
  }

  /** The user cannot go past a step that has an invalid control, unless it is `optional`. */
  @flag({ fallback: true }) linear!: boolean;

  /** Stacks the steps, with each one's content under its heading. */
  @flag() vertical!: boolean;

  /** The size of the numbers. */
  @keyword(['base', 'sm']) size!: 'base' | 'sm';

  readonly #steps = new Children<FluxStepper, FluxStepperStep>(this, stepRelation, () => this.#changed());
  /** Each step asks for these as it renders, so they are kept until something changes. */
  #shown?: FluxStepperStep[];
  #current?: FluxStepperStep;
  #value?: string;
  #isEnterDown = false;
  #root?: Node;

  constructor() {
    super();
    new Children<FluxStepper, FluxElement>(this, buttonRelation, () => {});
    markRowEnds(this);
    this.addEventListener('keypress', (event) => this.#onKeypress(event), true);
    watchRefused(this, () => this.#changed());
  }

  /** The name of the step that shows. */
  get value(): string {
    return this[$current]?.[$key] ?? this.#wanted ?? '';
  }

  set value(name: string) {
    this.#value = String(name ?? '');
    this.#changed();
  }

  /** Goes on a step as the user would, and tells whether it did. */
  next(): boolean {
    return this.#move(1);
  }

  /** Goes back a step as the user would, and tells whether it did. */
  previous(): boolean {
    return this.#move(-1);
  }

  get #wanted(): string | null {
    return this.#value ?? this.getAttribute('value');
  }

  #changed(): void {
    this.#shown = this.#current = undefined;
    this.requestUpdate();
  }

  get [$steps](): FluxStepperStep[] {
    return (this.#shown ??= this.#steps.all.filter((step) => !step.hidden && step.style.display !== 'none'));
  }

  get [$current](): FluxStepperStep | undefined {
    const [steps, wanted] = [this[$steps], this.#wanted];
    this.#current ??= wanted === null ? this.#startAtError() : steps.find((step) => step[$key] === wanted);
    return (this.#current ??= steps.find((step) => !step.disabled));
  }

  /** A form that comes back from a server opens where it was refused, and stays there once that is mended. */
  #startAtError(): FluxStepperStep | undefined {
    // Each step asks as it arrives, so the steps are gone through only if there is one to find.
    if (!hasRefused(this)) return undefined;
    const step = this[$steps].find((each) => !each.disabled && hasRefused(each));
    this.#value = step?.[$key];
    return step;
  }

  #move(way: 1 | -1): boolean {
    const steps = this[$steps].filter((step) => !step.disabled || step === this[$current]);
    const step = steps[steps.indexOf(this[$current]!) + way];
    return !!step && this[$go](step);
  }

  /** Goes to a step for the user, or as far towards it as the steps between allow. */
  [$go](wanted: FluxStepperStep): boolean {
    const [steps, from] = [this[$steps], this[$current]!];
    const passed = this.linear ? steps.slice(steps.indexOf(from), steps.indexOf(wanted)) : [];
    const blocking = passed.find((step) => !step.optional && !step.disabled && step[$invalidControls].length);
    const to = blocking ?? wanted;
    if (to !== from) {
      const detail = { from: from[$key], to: to[$key] };
      if (!this.dispatchEvent(new CustomEvent('beforechange', { cancelable: true, detail }))) return false;
      const hadFocus = hasFocusWithin(this);
      this[$reveal](to);
      if (hadFocus && to === this[$current]) to.focus();
    }
    // The first is reported last, and so keeps the focus.
    for (const control of blocking?.[$invalidControls].reverse() ?? []) {
      beginAttempt(control);
      control.reportValidity();
    }
    return !blocking && to !== from;
  }

  /** Shows a step at once, and tells the page. */
  [$reveal](step: FluxStepperStep): void {
    if (step === this[$current]) return;
    this.value = step[$key];
    for (const each of [this, ...this.#steps.all]) each[$renderNow]();
    emitEdit(this);
  }

  #onKeypress({ key }: KeyboardEvent): void {
    this.#isEnterDown = key === 'Enter';
    setTimeout(() => (this.#isEnterDown = false));
  }

  /** Enter in a field presses the form's submit button. While steps are left, it goes on to the next instead. */
  readonly #onClick = (event: Event): void => {
    const button = this.#isEnterDown && submitButtonAt(event);
    const isLast = this[$current] === this[$steps].findLast((step) => !step.disabled);
    if (!button || isLast || hasFocusWithin(button)) return;
    swallow(event);
    this.next();
  };

  readonly #onReset = (event: Event): void => {
    if (!unshadowed(event.target as Element).contains(this)) return;
    afterDispatch(event, () => {
      this.#value = undefined;
      this.#changed();
    });
  };

  override [$connected](): void {
    this.#root = this.getRootNode();
    this.#root.addEventListener('click', this.#onClick, true);
    this.#root.addEventListener('reset', this.#onReset, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#root?.removeEventListener('click', this.#onClick, true);
    this.#root?.removeEventListener('reset', this.#onReset, true);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'value' && old !== value) this.#value = this.#current = undefined;
    super.attributeChangedCallback(name, old, value);
  }

  override [$afterRender](): void {
    for (const step of this.#steps.all) step.requestUpdate();
  }

  protected override render(): TemplateResult {
    const row =
      (): TemplateResult => html`<ol part="steps" aria-label=${this.getAttribute('aria-label') ?? translate(this, strings.steps)}>
      ${this[$steps].map((step) => html`<li>${renderHeader(this, this, step)}</li>`)}
    </ol>`;
    return html`${this.vertical ? nothing : row()}<slot></slot>`;
  }
}
