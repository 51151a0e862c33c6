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
