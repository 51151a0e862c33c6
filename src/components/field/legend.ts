import type { CSSResultGroup } from 'lit';
import { FluxElement } from '../../element/element.js';
import { Parent } from '../../element/relations.js';
import { legendRelation } from './fieldset.js';
import styles from './legend.css';

/**
 * Names the `flux-fieldset` that it is in.
 *
 * @slot - The text.
 */
export class FluxLegend extends FluxElement {
  static override styles: CSSResultGroup = styles;

  constructor() {
    super();
    new Parent(this, legendRelation, 'flux-fieldset');
  }
}
