import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { Aria } from '../element/aria.js';
import { flag, nativeFlag, text } from '../element/attributes.js';
import { Parent } from '../element/context.js';
import { afterDispatch, emitEdit } from '../element/events.js';
import { beginAttempt, displaysOf, fields, messageOf, unseenErrors, watchFeedback } from './feedback.js';
import fieldParts from './field-parts.css';
import { fieldRelation, renderBadge, renderError } from './field-parts.js';
import { FormAssociatedElement } from './form-associated.js';
import styles from './form-control.css';

export type FormValue = string | File | FormData | null;

/**
 * A control that gives its form a value, with the shorthands that make it a whole field.
 *
 * @fires input - The user has changed the value.
 * @fires change - The user has finished a change.
 * @fires invalid - The value failed a validation.
 * @cssstate invalid - The control shows that it is invalid.
 * @csspart label - The `label` shorthand.
 * @csspart badge - The badge in the label.
 * @csspart description - The `description` and `description:trailing` shorthands.
 * @csspart error - The error message.
 * @csspart error-icon - The icon before the error message.
 */
export abstract class FormControlElement extends FormAssociatedElement {
  static override styles: CSSResultGroup = [fieldParts, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'defaultvalue', 'defaultchecked'];
  }

  /** The field's label. */
  @text() label!: string;

  /** Hides the label from the eye, and keeps it for screen readers. */
  @flag({ attribute: 'label:sr-only' }) labelSrOnly!: boolean;

  /** Help text between the label and the control. */
  @text() description!: string;

  /** Help text below the control. */
  @text({ attribute: 'description:trailing' }) descriptionTrailing!: string;

  /** A badge beside the label, such as "Optional". */
  @text() badge!: string;

  /** A server's error message. It never blocks a submit, and an edit removes it. */
  @text() error!: string;

  /** Gives the look of an invalid control, with no message. */
  @flag() invalid!: boolean;

  /** The form cannot be submitted without a value. */
  @nativeFlag() required!: boolean;

  /** @internal */
  protected readonly field = new Parent(this, fieldRelation);

  #live = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** @internal What the form posts. */
  protected abstract formValue(): FormValue;

  /** @internal What Back should bring to `formStateRestoreCallback`. `null` saves nothing. */
  protected formState(): FormValue {
    return this.formValue();
  }

  /** @internal Returns to the default that the markup gives. */
  protected abstract reset(): void;

  /** @internal Takes up a state that `formState` gave. */
  protected abstract restore(state: FormValue): void;

  protected override sync(): void {
    this.#live = true;
    super.sync();
    this.internals.setFormValue(this.formValue(), this.formState());
  }

  /** @internal Call after a change by script: the form learns of it now, and the display follows. */
  protected changed(): void {
    this.sync();
    this.requestUpdate();
  }

  /** @internal Call after a change by the user. */
  protected edited(): void {
    this.changed();
    emitEdit(this);
  }

  /** @internal A click that a label passed on, or that a script sent to the host. */
  protected activated(): void {
    this.focus();
  }

  #onClick(event: Event): void {
    if (event.composedPath()[0] === this) afterDispatch(event, () => this.activated());
  }

  override reportValidity(): boolean {
    beginAttempt(this);
    return super.reportValidity();
  }

  protected override connected(): void {
    watchFeedback(this);
    // Moving may have changed the field and the labels.
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    // React on a server writes the two defaults as attributes, and does not set the properties when it hydrates.
    if (name === 'defaultvalue') Reflect.set(this, 'defaultValue', value);
    if (name === 'defaultchecked') Reflect.set(this, 'defaultChecked', value !== null);
    if (name === 'error' && value) unseenErrors.add(this);
    // The attributes that the element is born with are all taken in at once, later.
    if (this.#live) this.sync();
  }

  /** @internal */
  formAssociatedCallback(): void {
    // One that is on the page has told its state already, or will as it renders.
    if (!this.isConnected) this.sync();
  }

  override formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    if (this.#live) this.sync();
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
    this.changed();
  }

  /** @internal */
  formStateRestoreCallback(state: FormValue): void {
    this.restore(state);
    this.changed();
  }

  protected override updated(_changed: PropertyValues): void {
    // The browser needs the rendered control, to focus it when it is invalid.
    this.sync();
    this.setState('invalid', this.looksInvalid);
    this.field.notify();
    unseenErrors.delete(this);
  }

  /** @internal */
  get showsMessages(): boolean {
    return !!(this.label || this.description || this.descriptionTrailing);
  }

  /** @internal Whether to look invalid, which is not until there is something to tell the user. */
  get looksInvalid(): boolean {
    return this.invalid || !!messageOf(this) || this.ariaInvalid === 'true';
  }

  protected override controlAria(): Aria {
    const described = this.description || this.descriptionTrailing || this.byId('error');
    const parts = described ? this.shadowRoot!.querySelectorAll('.description,#error') : [];
    const labels = (super.controlAria()?.['aria-labelledby'] ?? []) as Element[];
    return {
      'aria-labelledby': this.label ? [this.byId('label')!, ...labels] : labels,
      'aria-describedby': [...parts, ...displaysOf(this)],
      'aria-invalid': this.looksInvalid || null,
    };
  }

  /** @internal The control, among whichever parts of a field the shorthands ask for, and what comes `after` them. */
  protected renderField(control: unknown, after?: unknown): TemplateResult {
    const description = (id: string, words: string): unknown =>
      words ? html`<div id=${id} class="description" part="description">${words}</div>` : nothing;
    const label = this.label
      ? html`<label id="label" part="label" for="control" class=${this.labelSrOnly ? 'sr-only' : nothing}>
          ${this.label}${renderBadge(this.badge)}
        </label>`
      : nothing;
    return html`
      ${label}
      ${description('description', this.description)}
      ${control}
      ${renderError(this, !fields.has(this) && !displaysOf(this).length && messageOf(this))}
      ${description('trailing', this.descriptionTrailing)}
      ${after}
    `;
  }
}
