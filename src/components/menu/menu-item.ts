import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { textOf } from '../../dom/content.js';
import { flag, openKeyword, text } from '../../element/attributes.js';
import { withDeferredRender } from '../../element/deferred-render.js';
import { $shouldRender } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import row from '../../patterns/menu/row.css';
import { renderRow } from '../../patterns/menu/row.js';
import { $pressing, $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { submitter } from '../../patterns/pressable/submitter.js';
import { withIcons } from '../../patterns/props/icons.js';
import { withKbd } from '../../patterns/props/kbd.js';
import { $hasLead, $list, $typeaheadText } from './hooks.js';
import { joinMenu, type MenuEntry } from './menu-list.js';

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
 * @attr icon-trailing - An icon at the end of the row.
 */
export class FluxMenuItem
  extends withIcons(withKbd(withDeferredRender(submitter(PressableElement))), 'mini')
  implements MenuEntry
{
  static override styles: CSSResultGroup = [super.styles, row];

  /** `danger` turns red when it is highlighted. */
  @openKeyword('default') variant!: Variant<'default' | 'danger'>;

  /** Quiet text at the end of the row. */
  @text() suffix!: string;

  /** Leaves the menu open when this item is chosen. */
  @flag() keepOpen!: boolean;

  readonly #menu = joinMenu(this);

  // Before the page's listeners, which may cancel the click, as a router does, or move the focus on.
  override [$pressing](): void {
    if (!this.keepOpen) this.#menu.element?.[$list].chosen();
  }

  get [$typeaheadText](): string {
    return textOf(this);
  }

  get [$hasLead](): boolean {
    return !!(this.icon || this.querySelector('[slot=icon]'));
  }

  get [$shouldRender](): boolean {
    return this.#menu.element?.[$list].awake ?? true;
  }

  override [$controlAria](): Aria | undefined {
    return { ...super[$controlAria](), ...(this.#menu.element && { role: 'menuitem', tabindex: -1 }) };
  }

  protected override render(): TemplateResult {
    return this[$renderControl](renderRow(this, html`<slot></slot>`, this));
  }
}
