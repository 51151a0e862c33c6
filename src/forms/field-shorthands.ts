import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../a11y/aria.js';
import { $controlAria } from '../a11y/hooks.js';
import { flag, text } from '../element/attributes.js';
import { $afterRender, $byId, $connected, $setState } from '../element/hooks.js';
import type { ElementClass, Mixed } from '../element/mixin.js';
import { Parent } from '../element/relations.js';
import { fieldAria } from './field-aria.js';
import fieldParts from './field-parts.css';
import { fieldRelation, renderBadge, renderError } from './field-parts.js';
import styles from './field-shorthands.css';
import type { withFormValue } from './form-value.js';
import { $looksInvalid, $ownLabel, $renderAbove, $renderBelow, $renderField, $showsMessages } from './hooks.js';
import { displaysOf, fields, messageOf, unseenErrors } from './messages.js';
import { PlainLabel } from './plain-label.js';
import { beginAttempt, watchMessages, watchReports } from './reveal.js';

const renderDescription = (id: string, words: string): TemplateResult =>
  html`<div id=${id} class="description" part="description">${words}</div>`;

/**
 * The attributes that make a control a whole field, with its label, description and error.
 *
 * @cssstate invalid - The control shows that it is invalid.
 * @csspart label - The `label` shorthand.
 * @csspart badge - The badge in the label.
 * @csspart description - The `description` and `description:trailing` shorthands.
 * @csspart error - The error message.
 * @csspart error-icon - The icon before the error message.
 */
export function withFieldShorthands<T extends ElementClass<Mixed<typeof withFormValue>>>(Base: T) {
  abstract class WithFieldShorthands extends Base {
    static override styles: CSSResultGroup = [fieldParts, styles];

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

    readonly #field = new Parent(this, fieldRelation);
    #plainLabel?: PlainLabel;

    override reportValidity(): boolean {
      beginAttempt(this);
      return super.reportValidity();
    }

    override formAssociatedCallback(): void {
      super.formAssociatedCallback();
      watchReports(this.form);
    }

    override [$connected](): void {
      super[$connected]();
      watchMessages(this);
      // Moving may have changed the field and the labels.
      this.requestUpdate();
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      super.attributeChangedCallback(name, old, value);
      if (name === 'error' && value) unseenErrors.add(this);
    }

    override [$afterRender](): void {
      super[$afterRender]();
      this[$setState]('invalid', this[$looksInvalid]);
      this.#field.notify();
      unseenErrors.delete(this);
    }

    /** Whether it has a place of its own for the browser's message. */
    get [$showsMessages](): boolean {
      return !!(this.label || this.description || this.descriptionTrailing);
    }

    /** Whether to look invalid, which is not until there is something to tell the user. */
    get [$looksInvalid](): boolean {
      return this.invalid || !!messageOf(this) || this.getAttribute('aria-invalid') === 'true';
    }

    /** The label that is drawn in the shadow root, if there is one. */
    get [$ownLabel](): HTMLElement | null {
      return this.label ? this[$byId]('label') : null;
    }

    override [$controlAria](): Aria {
      const isDescribed = this.description || this.descriptionTrailing || this[$byId]('error');
      return fieldAria(this, {
        label: this[$ownLabel],
        descriptions: isDescribed ? [...this.shadowRoot!.querySelectorAll('.description,#error')] : [],
        invalid: this[$looksInvalid],
      });
    }

    /** The control, among whichever parts of a field the shorthands ask for, and what comes `after` them. */
    [$renderField](control: unknown, after?: unknown): TemplateResult {
      return html`${this[$renderAbove]()}${control}${this[$renderBelow]()}${after}`;
    }

    /** The label and the description. Most fields have only a label, and each template less makes a long form faster. */
    [$renderAbove](): unknown {
      const { description } = this;
      const label = this.#renderLabel();
      return description ? html`${label}${renderDescription('description', description)}` : label;
    }

    #renderLabel(): unknown {
      const { label, badge, labelSrOnly } = this;
      if (!label) return nothing;
      if (!badge && !labelSrOnly) return (this.#plainLabel ??= new PlainLabel()).render(label);
      return html`<label id="label" part="label" for="control" class=${labelSrOnly ? 'sr-only' : nothing}>${label}${renderBadge(badge)}</label>`;
    }

    /** The error and the trailing description. */
    [$renderBelow](): unknown {
      const error = renderError(this, !fields.has(this) && !displaysOf(this).length && messageOf(this));
      const trailing = this.descriptionTrailing;
      return trailing ? html`${error}${renderDescription('trailing', trailing)}` : error;
    }
  }
  return WithFieldShorthands;
}
