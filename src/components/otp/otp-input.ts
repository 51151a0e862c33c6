import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { FluxElement } from '../../element/element.js';
import { createRelation, Parent, type Relation } from '../../element/relations.js';
import { renderSwallowed } from '../../element/unclosed.js';
import styles from './cell.css';
import { $show } from './hooks.js';
import type { FluxOtp } from './otp.js';

export const cellRelation: Relation<FluxOtp, FluxOtpInput> = createRelation();

/**
 * The box for one character of a `flux-otp`.
 *
 * @csspart cell - The box.
 */
export class FluxOtpInput extends FluxElement {
  static override styles: CSSResultGroup = styles;

  #character = '';
  #active = false;

  constructor() {
    super();
    new Parent(this as FluxOtpInput, cellRelation, 'flux-otp');
  }

  [$show](character: string, active: boolean): void {
    this.#character = character;
    this.#active = active;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return html`<span class="cell ${this.#active ? 'active' : ''}" part="cell" aria-hidden="true">${this.#character}</span>${renderSwallowed()}`;
  }
}
