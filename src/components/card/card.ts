import { flag, keyword, openKeyword } from '../../element/attributes.js';
import { $pageStyles } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { StaticElement } from '../../element/static-element.js';
import styles from './card.css';
import pageStyles from './card.page.css';
import sizes from './sizes.css';

/**
 * A surface for related content. It takes anything, or a header, a body and a footer.
 *
 * @slot - Anything, or the card's parts.
 * @cssprop --flux-bleed - How far `flux-card-bleed` and a table with `bleed` reach out. Set it if you change the padding.
 */
export class FluxCard extends StaticElement {
  static override styles = [styles, sizes];
  static override [$pageStyles] = pageStyles;

  /** The surface: raised, two strengths of grey with a border, only a border, or only a fill. */
  @openKeyword('default') variant!: Variant<'default' | 'muted' | 'soft' | 'outline' | 'filled'>;

  /** The padding: 24, 12, 16 or 32px. */
  @keyword(['md', 'xs', 'sm', 'lg']) size!: 'md' | 'xs' | 'sm' | 'lg';

  /**
   * How a `flux-card-body` is set off from the header and footer: not at all, as a panel within the card or one that
   * reaches its sides, by lines, or by lines and tinted bands.
   */
  @keyword(['seamless', 'inset', 'flush', 'divided', 'separated'])
  body!: 'seamless' | 'inset' | 'flush' | 'divided' | 'separated';

  /** `inset` stops the lines of a divided card short of its sides. */
  @keyword(['', 'inset']) divider!: '' | 'inset';

  /** Whether the top edge catches the light, which shows in dark. */
  @flag({ fallback: true }) highlight!: boolean;
}
