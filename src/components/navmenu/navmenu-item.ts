import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { flag, openKeyword, text } from '../../element/attributes.js';
import type { Variant } from '../../element/keywords.js';
import row from '../../patterns/menu/row.css';
import { renderRow } from '../../patterns/menu/row.js';
import { followAddress, isCurrentLink } from '../../patterns/navigation/current-link.js';
import { $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { withSubmitting } from '../../patterns/pressable/submitter.js';
import { withIcons } from '../../patterns/props/icons.js';
import { withKbd } from '../../patterns/props/kbd.js';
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
 * @attr kbd - The keys that do the same, such as `⌘D`.
 */
export class FluxNavmenuItem extends withIcons(withKbd(withSubmitting(PressableElement)), 'mini') {
  static override styles: CSSResultGroup = [super.styles, row, styles];

  /** Whether the item leads to the page that is showing. When it is absent, that is worked out from the address. */
  @flag({ fallback: null }) current!: boolean | null;

  /** Lines the label up with those of items that have an icon. */
  @flag() indent!: boolean;

  /** Quiet words after the label. */
  @text() suffix!: string;

  /** `danger` turns red on hover and focus. */
  @openKeyword('default') variant!: Variant<'default' | 'danger'>;

  constructor() {
    super();
    followAddress(this);
  }

  override [$controlAria](): Aria {
    return { ...super[$controlAria](), 'aria-current': (this.current ?? isCurrentLink(this)) ? 'page' : null };
  }

  protected override render(): TemplateResult {
    return this[$renderControl](renderRow(this, html`<slot></slot>`, this));
  }
}
