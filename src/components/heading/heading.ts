import { $wrapper } from '../../a11y/hooks.js';
import { withSemanticWrapper } from '../../a11y/semantic-wrapper.js';
import boxed from '../../a11y/wrapper-box.css';
import { flag, keyword } from '../../element/attributes.js';
import { TextElement } from '../../patterns/text/text-element.js';
import styles from './heading.css';

/**
 * A heading. Its size and its level in the page's outline are chosen apart.
 *
 * @slot - The text.
 */
export class FluxHeading extends withSemanticWrapper(TextElement) {
  static override styles = [boxed, styles];

  /** The size of the text: 14, 16, 24 or 30px. `sm` is 13px, and `md` is `base`. */
  @keyword(['base', 'sm', 'md', 'lg', 'xl', '2xl']) size!: 'base' | 'sm' | 'md' | 'lg' | 'xl' | '2xl';

  /** The level in the outline, as in `h1` to `h6`. With none, it only looks like a heading. */
  @keyword(['', '1', '2', '3', '4', '5', '6']) level!: '' | '1' | '2' | '3' | '4' | '5' | '6';

  /** Gives the text the accent colour. */
  @flag() accent!: boolean;

  get [$wrapper](): string {
    return this.level && `h${this.level}`;
  }
}
