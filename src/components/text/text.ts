import { flag, keyword, openKeyword } from '../../element/attributes.js';
import { colors, type Color, type Variant } from '../../element/props.js';
import { TextElement } from './text-element.js';
import palette from '../../theme/colors.css';
import styles from './text.css';
import tones from './tones.css';

/**
 * A paragraph of body text.
 *
 * @slot - The text.
 */
export class FluxText extends TextElement {
  static override styles = [palette, styles, tones];

  /** The size of the text: 14, 12, 16 or 18px. `base` is `default`. */
  @keyword(['default', 'base', 'sm', 'lg', 'xl']) size!: 'default' | 'base' | 'sm' | 'lg' | 'xl';

  /** How much the text stands out. */
  @openKeyword('default') variant!: Variant<'default' | 'strong' | 'subtle'>;

  /** A colour in place of grey. */
  @keyword(colors) color!: Color;

  /** Makes it a run of text within a line, and not a paragraph. */
  @flag() inline!: boolean;

  protected override get wrapper(): string {
    return this.inline ? '' : 'p';
  }
}
