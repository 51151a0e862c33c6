import type { CSSResultGroup } from 'lit';
import { flag } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { Parent } from '../../element/relations.js';
import { fieldRelation } from '../../forms/field-parts.js';
import styles from './description.css';
import srOnly from './sr-only.css';

/**
 * Help text. In a field, screen readers read it with the control.
 *
 * @slot - The text.
 */
export class FluxDescription extends FluxElement {
  static override styles: CSSResultGroup = [styles, srOnly];

  /** Hides the text from the eye, and keeps it for screen readers. */
  @flag() srOnly!: boolean;

  constructor() {
    super();
    new Parent(this, fieldRelation);
  }
}
