import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { flag, keyword } from '../../element/attributes.js';
import { $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { renderIcon } from '../../icons/render.js';
import { $holdsControls, $pressed, $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { submitter } from '../../patterns/pressable/submitter.js';
import { withIcons } from '../../patterns/props/icons.js';
import { $choose, $mark, $show } from './hooks.js';
import { tabRelation } from './relations.js';
import styles from './tab.css';

/**
 * One tab of a `flux-tabs`. Its `name` pairs it with a panel, and is the strip's value while it is selected.
 *
 * @slot - The label.
 * @slot icon - Replaces the `icon` attribute.
 * @slot icon-trailing - Replaces the `icon:trailing` attribute.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 * @cssstate selected - The tab is the selected one.
 */
export class FluxTab extends withIcons(submitter(PressableElement), 'mini') {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** Selects the tab at first, and again whenever it is added. The strip's `value` tells which is selected now. */
  @flag() selected!: boolean;

  /** Whether the selected tab takes the accent colour. */
  @flag({ fallback: true }) accent!: boolean;

  /** Makes it a plain button at the end of the strip, as for adding a tab. */
  @flag() action!: boolean;

  /** The height, where it differs from the strip's. */
  @keyword(['base', 'sm']) size!: 'base' | 'sm';

  readonly #strip = new Parent(this, tabRelation, 'flux-tabs');
  #isCurrent = false;
  #isTabStop = false;
  #panels?: Element[];

  [$show](isCurrent: boolean, isTabStop: boolean, panels?: Element[]): void {
    this.#panels = panels;
    this.#isCurrent = isCurrent;
    this.#isTabStop = isTabStop;
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'selected' && old !== value && this.selected) this.#strip.element?.[$mark](this);
    this.#strip.notify();
  }

  override get [$holdsControls](): boolean {
    return true;
  }

  override [$pressed](): void {
    if (this.action) super[$pressed]();
    else this.#strip.element?.[$choose](this);
  }

  override [$controlAria](): Aria | undefined {
    const aria = super[$controlAria]();
    if (this.action || !this.#strip.element) return aria;
    return {
      ...aria,
      role: 'tab',
      tabindex: this.#isTabStop ? 0 : -1,
      'aria-selected': this.#isCurrent,
      'aria-controls': this.#panels,
    };
  }

  protected override render(): TemplateResult {
    const { iconVariant } = this;
    const variant = this.#strip.element?.variant;
    this[$setState]('selected', this.#isCurrent);
    for (const each of ['segmented', 'pills']) this[$setState](each, variant === each);
    return this[$renderControl](html`
      <slot name="icon">${renderIcon(this, this.icon, iconVariant)}</slot>
      <slot></slot>
      <slot name="icon-trailing">${renderIcon(this, this.iconTrailing, iconVariant, 'icon-trailing')}</slot>
    `);
  }
}
