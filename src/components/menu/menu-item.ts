import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { Aria } from '../../element/aria.js';
import { flag, keyword, openKeyword, text } from '../../element/attributes.js';
import { lateRoot } from '../../element/late-root.js';
import type { Variant } from '../../element/props.js';
import { textOf } from '../../element/text.js';
import pressable from '../../forms/pressable.css';
import { PressableElement } from '../../forms/pressable.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { joinMenu, type MenuEntry } from './menu-list.js';
import row from './row.css';
import { renderRow } from './row.js';

/**
 * An action in a menu: a button, a submit button, or with `href` a link.
 *
 * @slot - The label.
 * @slot icon - Replaces the `icon` attribute.
 * @slot icon-trailing - Replaces the `icon:trailing` attribute.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 * @csspart kbd - The shortcut hint.
 * @csspart suffix - The suffix.
 */
@lateRoot
export class FluxMenuItem extends PressableElement implements MenuEntry {
  static override styles: CSSResultGroup = [pressable, row];

  /** `danger` turns red when it is highlighted. */
  @openKeyword('default') variant!: Variant<'default' | 'danger'>;

  /** An icon before the label. */
  @text() icon!: IconName | '';

  /** An icon at the end of the row. */
  @text({ attribute: 'icon:trailing' }) iconTrailing!: IconName | '';

  /** The icons' style. */
  @keyword(iconVariants, { attribute: 'icon:variant', fallback: 'mini' }) iconVariant!: IconVariant;

  /** A shortcut hint, such as `⌘D`. */
  @text() kbd!: string;

  /** Quiet text at the end of the row. */
  @text() suffix!: string;

  /** Leaves the menu open when this item is chosen. */
  @flag() keepOpen!: boolean;

  readonly #menu = joinMenu(this);

  // Before the page's listeners, which may cancel the click, as a router does, or move the focus on.
  protected override pressing(): void {
    if (!this.keepOpen) this.#menu.element?.list.chosen();
  }

  /** @internal */
  get typeaheadText(): string {
    return textOf(this);
  }

  /** @internal */
  get hasLead(): boolean {
    return !!(this.icon || this.querySelector('[slot=icon]'));
  }

  protected override shouldUpdate(_changed: PropertyValues): boolean {
    return this.#menu.element?.list.awake ?? true;
  }

  protected override controlAria(): Aria | undefined {
    return { ...super.controlAria(), ...(this.#menu.element && { role: 'menuitem', tabindex: -1 }) };
  }

  protected override render(): TemplateResult {
    return this.renderControl(renderRow(this, html`<slot></slot>`, this));
  }
}
