import { keyword } from '../../element/attributes.js';
import block from '../../element/block.css';
import { StaticElement } from '../../element/static-element.js';
import animation from './animation.css';

/**
 * Gives one animation to all the skeletons inside it.
 *
 * @slot - Skeletons, within any layout.
 */
export class FluxSkeletonGroup extends StaticElement {
  static override styles = [block, animation];

  /** How the skeletons move. The attribute is `animate`, a name that elements already have for a method. */
  @keyword(['', 'shimmer', 'pulse'], { attribute: 'animate' }) animation!: '' | 'shimmer' | 'pulse';
}
