import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { textOf, watchContent } from '../../dom/content.js';
import type { LiveCollection } from '../../dom/live-collection.js';
import { assignForm, formOwnerOf } from '../../dom/tree.js';
import { text } from '../../element/attributes.js';
import { withDisabled } from '../../element/disabled.js';
import { FluxElement } from '../../element/element.js';
import { $beforeRender } from '../../element/hooks.js';
import { Children, createRelation, shield, type Relation } from '../../element/relations.js';
import { disableWithin } from '../../forms/disable-within.js';
import parts from '../../forms/field-parts.css';
import { fieldRelation } from '../../forms/field-parts.js';
import styles from './fieldset.css';
import { listedIn } from './listed.js';

export const legendRelation: Relation<FluxFieldset, FluxElement> = createRelation();

/**
 * A named group of fields.
 *
 * @slot - A `flux-legend`, and the fields.
 * @csspart group - The element that has the role of a group.
 * @csspart legend - The `legend` shorthand.
 * @csspart description - The `description` shorthand.
 * @attr disabled - Disables every control inside, ours and native.
 */
export class FluxFieldset extends withDisabled(FluxElement) {
  static override styles: CSSResultGroup = [parts, styles];

  /** The group's name. */
  @text() legend!: string;

  /** Help text below the legend. */
  @text() description!: string;

  /** A name for scripts. Nothing is posted under it. */
  @text() name!: string;

  readonly #legends = new Children(this, legendRelation);
  #elements?: LiveCollection<HTMLElement>;
  #twin?: HTMLFieldSetElement;

  constructor() {
    super();
    shield(this, fieldRelation);
  }

  /** `fieldset`, as on a native one. */
  get type(): string {
    return 'fieldset';
  }

  /** The form that it is in, or that its `form` attribute names. Assigning an id sets that attribute. */
  get form(): HTMLFormElement | null {
    return formOwnerOf(this);
  }

  set form(id: HTMLFormElement | string | null) {
    assignForm(this, id);
  }

  /** The controls inside, ours and native, as a live collection. */
  get elements(): LiveCollection<HTMLElement> {
    return (this.#elements ??= listedIn(this));
  }

  /** It holds the custom error, which is all the validity that a fieldset has. */
  get #native(): HTMLFieldSetElement {
    return (this.#twin ??= document.createElement('fieldset'));
  }

  /** Valid, unless it has been given a custom error. The controls inside do not count. */
  get validity(): ValidityState {
    return this.#native.validity;
  }

  /** Always empty, as on a native one. */
  get validationMessage(): string {
    return '';
  }

  /** Always false: a form does not validate a fieldset. */
  get willValidate(): boolean {
    return false;
  }

  /** Always true, as on a native one. */
  checkValidity(): boolean {
    return true;
  }

  /** Always true, as on a native one. */
  reportValidity(): boolean {
    return true;
  }

  /** Sets `validity.customError`, which keeps no form from being sent. */
  setCustomValidity(message: string): void {
    this.#native.setCustomValidity(message);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'disabled') disableWithin(this, value !== null);
  }

  override [$beforeRender](): void {
    for (const legend of this.#legends.all) watchContent(legend, this);
  }

  protected override render(): TemplateResult {
    const { legend, description } = this;
    const name = legend || this.#legends.all.map((each) => textOf(each)).join(' ');
    return html`
      <div part="group" role="group" aria-label=${name || nothing} aria-description=${description || nothing} aria-disabled=${this.disabled || nothing}>
        ${
          legend || description
            ? html`<div class="head">
              ${legend ? html`<div id="legend" part="legend">${legend}</div>` : nothing}
              ${description ? html`<div class="description" part="description">${description}</div>` : nothing}
            </div>`
            : nothing
        }
        <slot></slot>
      </div>
    `;
  }
}
