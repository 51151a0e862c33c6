import block from '../../element/block.css';
import { StaticElement } from '../../element/static-element.js';

/**
 * The body of a callout.
 *
 * @slot - The text.
 */
export class FluxCalloutText extends StaticElement {
  static override styles = [block];
}
