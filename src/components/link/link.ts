import type { CSSResultGroup } from 'lit';
import { flag, openKeyword } from '../../element/attributes.js';
import type { Variant } from '../../element/props.js';
import styles from './link.css';
import { TextLink } from './text-link.js';

/**
 * A link in running text. With no `href` it is a button that looks like one.
 *
 * @slot - The text.
 */
export class FluxLink extends TextLink {
  static override styles: CSSResultGroup = [TextLink.styles, styles];

  /** `ghost` is underlined only on hover, and `subtle` is grey as well. */
  @openKeyword('default') variant!: Variant<'default' | 'ghost' | 'subtle'>;

  /** Whether the text has the accent colour. */
  @flag({ fallback: true }) accent!: boolean;

  /** Makes the text bolder. */
  @flag() strong!: boolean;
}
