import type { CSSResultGroup } from 'lit';
import { flag, openKeyword } from '../../element/attributes.js';
import type { Variant } from '../../element/keywords.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { textLink } from '../../patterns/text/text-link.js';
import styles from './link.css';

/**
 * A link in running text. With no `href` it is a button that looks like one.
 *
 * @slot - The text.
 */
export class FluxLink extends textLink(PressableElement) {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** `ghost` is underlined only on hover, and `subtle` is grey as well. */
  @openKeyword('default') variant!: Variant<'default' | 'ghost' | 'subtle'>;

  /** Whether the text has the accent colour. */
  @flag({ fallback: true }) accent!: boolean;

  /** Makes the text bolder. */
  @flag() strong!: boolean;
}
