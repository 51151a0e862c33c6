import { $wrapper } from '../../a11y/hooks.js';
import { withSemanticWrapper } from '../../a11y/semantic-wrapper.js';
import { flag, keyword, openKeyword } from '../../element/attributes.js';
import type { Variant } from '../../element/keywords.js';
import { withColor } from '../../patterns/props/color.js';
import { TextElement } from '../../patterns/text/text-element.js';
import styles from '../../patterns/text/text.css';
import palette from '../../theme/colors.css';
import tones from './tones.css';

/**
 * A paragraph of body text.
 *
 * @slot - The text.
 */
export class FluxText extends withColor(withSemanticWrapper(TextElement)) {
  static override styles = [palette, styles, tones];

  /** The size of the text: 14, 11, 12, 16 or 18px. `base` is `default`. */
  @keyword(['default', 'base', 'xs', 'sm', 'lg', 'xl']) size!: 'default' | 'base' | 'xs' | 'sm' | 'lg' | 'xl';

  /** How much the text stands out. */
  @openKeyword('default') variant!: Variant<'default' | 'strong' | 'subtle'>;

  /** Makes it a run of text within a line, and not a paragraph. */
  @flag() inline!: boolean;

  get [$wrapper](): string {
    return this.inline ? '' : 'p';
  }
}
