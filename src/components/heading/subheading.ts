import { keyword } from '../../element/attributes.js';
import { $pageStyles } from '../../element/hooks.js';
import { TextElement } from '../../patterns/text/text-element.js';
import styles from '../../patterns/text/text.css';
import pageStyles from './subheading.page.css';

/**
 * A quieter line that goes with a heading.
 *
 * @slot - The text.
 */
export class FluxSubheading extends TextElement {
  static override styles = [styles];
  static override [$pageStyles] = pageStyles;

  /** The size of the text: 14, 12, 16 or 18px. */
  @keyword(['base', 'sm', 'lg', 'xl']) size!: 'base' | 'sm' | 'lg' | 'xl';
}
