import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { contributeAria } from '../../a11y/contributed-aria.js';
import { $control } from '../../a11y/hooks.js';
import { textOf, watchContent } from '../../dom/content.js';
import { precedes } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { openKeyword } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $beforeRender, $connected, $setState } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { Children } from '../../element/relations.js';
import { fieldAria, type FieldParts } from '../../forms/field-aria.js';
import parts from '../../forms/field-parts.css';
import { fieldRelation, renderError } from '../../forms/field-parts.js';
import { isFormControl } from '../../forms/form-control.js';
import { $clearMessages, $fieldParts, $hasMessage } from '../../forms/hooks.js';
import { displaysOf, fields, messageOf, type Control, type Field } from '../../forms/messages.js';
import { watchMessages, watchReports } from '../../forms/reveal.js';
import { FluxDescription } from './description.js';
import { FluxError } from './error.js';
import styles from './field.css';
import { $follow, $message, $text } from './hooks.js';
import { FluxLabel } from './label.js';

const nativeControls =
  'input:not([type="hidden" i],[type="submit" i],[type="reset" i],[type="button" i]),select,textarea';

function areSame(one: FieldParts, other: FieldParts): boolean {
  const [a, b] = [Object.values(one).flat(), Object.values(other).flat()];
  return a.length === b.length && a.every((each, at) => each === b[at]);
}

/**
 * Ties a label, a description and an error to a control, ours or native. With no `flux-error` inside, it shows the
 * error itself.
 *
 * @slot - The label, description, control and error, in the order in which they show.
 * @csspart error - The error message, when there is no `flux-error`.
 * @csspart error-icon - The icon before that message.
 * @cssstate disabled - The control is disabled.
 */
export class FluxField extends FluxElement implements Field {
  static override styles: CSSResultGroup = [parts, styles];

  /** `block` stacks the parts, `inline` puts the label beside the control, and `bare` adds no layout. */
  @openKeyword('block') variant!: Variant<'block' | 'inline' | 'bare'>;

  readonly #members = new Children(this, fieldRelation);
  #controls: Control[] = [];
  [$fieldParts]?: FieldParts;
  #message = '';

  #parts<T>(kind: abstract new () => T): T[] {
    return this.#members.all.filter((member) => member instanceof kind) as T[];
  }

  /** The control that the label is for. In a group, that is the one that is typed in. */
  get [$control](): Control | undefined {
    return this.#controls.find((control) => 'selectionStart' in control) ?? this.#controls[0];
  }

  get [$message](): string {
    return this.#message;
  }

  [$clearMessages](): void {
    for (const error of this.#parts(FluxError)) error.removeAttribute('message');
  }

  override [$connected](): void {
    watchMessages(this);
    watchReports(this.closest('form'));
    watchContent(this, this);
  }

  #findControls(): Control[] {
    const ours: Control[] = this.#members.all.filter(isFormControl);
    const isMine = (native: Element): boolean => {
      let parent = native.parentElement;
      while (parent && !(parent instanceof FluxField || isFormControl(parent)))
        parent = unshadowed(parent).parentElement;
      return parent === this;
    };
    return [...ours, ...[...this.querySelectorAll<HTMLElement>(nativeControls)].filter(isMine)];
  }

  override [$beforeRender](): void {
    const before = this.#controls;
    this.#controls = this.#findControls();
    for (const control of before) {
      if (this.#controls.includes(control)) continue;
      if (fields.get(control) === this) fields.delete(control);
      this.#wire(control);
    }
    for (const control of this.#controls) {
      if (fields.get(control) !== this) control.requestUpdate?.();
      fields.set(control, this);
    }
    this.#message =
      this.#controls.map((control) => (displaysOf(control).length ? '' : messageOf(control))).find(Boolean) ?? '';
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>${renderError(this, !this.#parts(FluxError).length && this.#message)}`;
  }

  #readParts(): FieldParts {
    const labels = this.#parts(FluxLabel);
    const errors = this.#parts(FluxError);
    const shown = errors.filter((error) => error[$hasMessage]);
    const descriptions = [...this.#parts(FluxDescription), ...shown];
    const words = descriptions.map((part) => (part instanceof FluxError && part[$text]) || textOf(part));
    // The field's own error is in a shadow root that the control cannot point into.
    const ownError = errors.length ? '' : this.#message;
    return {
      labels,
      name: labels.map((label) => `${textOf(label)} ${label.badge}`.trim()).join(' '),
      descriptions: ownError ? [] : descriptions,
      description: [...words, ownError].join(' ').trim(),
      hasPageError: !!shown.length && !this.#message,
    };
  }

  /** A control of ours reads its field as it renders. A native one has the ARIA written on it. */
  #wire(control: Control): void {
    if (isFormControl(control)) control.requestUpdate();
    else contributeAria(control, this, fields.get(control) === this ? fieldAria(control) : undefined);
  }

  override [$afterRender](): void {
    const before = this[$fieldParts];
    const parts = (this[$fieldParts] = this.#readParts());
    // A control of ours updates its field in turn, so it is told only of a change.
    const changed = !before || !areSame(before, parts);
    for (const control of this.#controls) if (changed || !isFormControl(control)) this.#wire(control);

    const control = this[$control];
    for (const error of this.#parts(FluxError)) error[$follow](this.#message);
    this[$setState]('disabled', control?.matches(':disabled'));
    this[$setState]('control-first', control && parts.labels[0] && precedes(control, parts.labels[0]));
  }
}
