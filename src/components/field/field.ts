import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { openKeyword } from '../../element/attributes.js';
import { Children } from '../../element/context.js';
import { follows } from '../../element/order.js';
import { FluxElement } from '../../element/element.js';
import { lendAria } from '../../element/lend-aria.js';
import type { Variant } from '../../element/props.js';
import { textOf, watchContent } from '../../element/text.js';
import { displaysOf, fields, messageOf, watchFeedback, type Control } from '../../forms/feedback.js';
import parts from '../../forms/field-parts.css';
import { fieldRelation, renderError } from '../../forms/field-parts.js';
import { FormControlElement } from '../../forms/form-control.js';
import { labelsOf } from '../../forms/labels.js';
import { FluxDescription } from './description.js';
import { FluxError } from './error.js';
import styles from './field.css';
import { FluxLabel } from './label.js';

const nativeControls = 'input:not([type=hidden i],[type=submit i],[type=reset i],[type=button i]),select,textarea';

/**
 * Ties a label, a description and an error to a control, ours or native. With no `flux-error` inside, it shows the
 * error itself.
 *
 * @slot - The label, description, control and error, in the order in which they show.
 * @csspart error - The error message, when there is no `flux-error`.
 * @csspart error-icon - The icon before that message.
 * @cssstate disabled - The control is disabled.
 */
export class FluxField extends FluxElement {
  static override styles: CSSResultGroup = [parts, styles];

  /** `block` stacks the parts, `inline` puts the label beside the control, and `bare` adds no layout. */
  @openKeyword('block') variant!: Variant<'block' | 'inline' | 'bare'>;

  readonly #members = new Children(this, fieldRelation);
  #controls: Control[] = [];
  /** What each control was last lent. A control updates its field in turn, so a loan that is the same is not renewed. */
  readonly #lent = new Map<Element, unknown[]>();
  #message = '';

  #parts<T>(kind: abstract new () => T): T[] {
    return this.#members.all.filter((member) => member instanceof kind) as T[];
  }

  /** @internal The control that the label is for. In a group, that is the one that is typed in. */
  get control(): Control | undefined {
    return this.#controls.find((control) => 'selectionStart' in control) ?? this.#controls[0];
  }

  /** @internal */
  get message(): string {
    return this.#message;
  }

  /** @internal */
  edited(): void {
    for (const error of this.#parts(FluxError)) error.removeAttribute('message');
  }

  protected override connected(): void {
    watchFeedback(this);
    watchContent(this, this);
  }

  #findControls(): Control[] {
    const ours: Control[] = this.#parts(FormControlElement);
    const isMine = (native: Element): boolean => {
      let parent = native.parentElement;
      while (parent && !(parent instanceof FluxField || parent instanceof FormControlElement))
        parent = parent.parentElement;
      return parent === this;
    };
    return [...ours, ...[...this.querySelectorAll<HTMLElement>(nativeControls)].filter(isMine)];
  }

  protected override willUpdate(): void {
    const before = this.#controls;
    this.#controls = this.#findControls();
    for (const control of before) {
      if (this.#controls.includes(control)) continue;
      if (fields.get(control) === this) fields.delete(control);
      this.#lent.delete(control);
      lendAria(control, this);
      control.requestUpdate?.();
    }
    for (const control of this.#controls) fields.set(control, this);
    this.#message =
      this.#controls.map((control) => (displaysOf(control).length ? '' : messageOf(control))).find(Boolean) ?? '';
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>${renderError(this, !this.#parts(FluxError).length && this.#message)}`;
  }

  protected override updated(): void {
    const labels = this.#parts(FluxLabel);
    const errors = this.#parts(FluxError);
    const shown = errors.filter((error) => error.hasMessage);
    const describedBy = [...this.#parts(FluxDescription), ...shown];
    const name = labels.map((label) => `${textOf(label)} ${label.badge}`.trim()).join(' ');
    // The field's own error is in a shadow root that the control cannot point into.
    const words = [...describedBy.map((part) => (part instanceof FluxError && part.text) || textOf(part))];
    const ownError = errors.length ? '' : this.#message;
    const description = [...words, ownError].join(' ').trim();

    for (const control of this.#controls) {
      const named = (control as FormControlElement).label || labelsOf(control).length;
      const invalid = !!messageOf(control) || (!!shown.length && !this.#message);
      const loan = [name, named, description, invalid, ...labels, ...describedBy];
      const last = this.#lent.get(control);
      if (last?.length === loan.length && loan.every((each, at) => each === last[at])) continue;
      this.#lent.set(control, loan);
      control.requestUpdate?.();
      lendAria(control, this, {
        ...(!named && name && { 'aria-labelledby': labels, 'aria-label': name }),
        'aria-describedby': ownError ? null : describedBy,
        'aria-description': description || null,
        'aria-invalid': invalid || null,
      });
    }

    const { control } = this;
    for (const error of errors) error.follow(this.#message);
    this.setState('disabled', control?.matches(':disabled'));
    this.setState('control-first', control && labels[0] && control.compareDocumentPosition(labels[0]) & follows);
  }
}
