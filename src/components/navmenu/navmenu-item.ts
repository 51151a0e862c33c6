import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { followAddress, isCurrentLink } from '../../element/address.js';
import type { Aria } from '../../element/aria.js';
import { flag, keyword, openKeyword, text } from '../../element/attributes.js';
import type { Variant } from '../../element/props.js';
import pressable from '../../forms/pressable.css';
import { PressableElement } from '../../forms/pressable.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import row from '../menu/row.css';
import { renderRow } from '../menu/row.js';
import styles from './navmenu-item.css';

/**
 * A link in a navmenu, or with no `href` a button.
 *
 * @slot - The label.
 * @slot icon - Replaces the `icon` attribute.
 * @slot icon-trailing - Replaces the `icon:trailing` attribute.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 * @csspart kbd - The shortcut hint.
 * @csspart suffix - The suffix.
 */
export class FluxNavmenuItem extends PressableElement {
  static override styles: CSSResultGroup = [pressable, row, styles];

  /** Whether the item leads to the page that is showing. When it is absent, that is worked out from the address. */
  @flag({ fallback: null }) current!: boolean | null;

  /** Lines the label up with those of items that have an icon. */
  @flag() indent!: boolean;

  /** Quiet words after the label. */
  @text() suffix!: string;

  /** The keys that do the same, such as `⌘D`. */
  @text() kbd!: string;

  /** `danger` turns red on hover and focus. */
  @openKeyword('default') variant!: Variant<'default' | 'danger'>;

  /** An icon before the label. */
  @text() icon!: IconName | '';

  /** An icon after the label. */
  @text({ attribute: 'icon:trailing' }) iconTrailing!: IconName | '';

  /** The icons' style. */
  @keyword(iconVariants, { attribute: 'icon:variant', fallback: 'mini' }) iconVariant!: IconVariant;

  constructor() {
    super();
    followAddress(this);
  }

  protected override controlAria(): Aria {
    return { ...super.controlAria(), 'aria-current': (this.current ?? isCurrentLink(this)) ? 'page' : null };
  }

  protected override render(): TemplateResult {
    return this.renderControl(renderRow(this, html`<slot></slot>`, this));
  }
}
