import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { keyword, text } from '../../element/attributes.js';
import { Parent } from '../../element/relations.js';
import type { IconName } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import popup from '../../overlay/popup.css';
import { followAddress, isCurrentLink } from '../../patterns/navigation/current-link.js';
import { $isLink, $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { withSubmitting } from '../../patterns/pressable/submitter.js';
import { withIcon, withIconVariant } from '../../patterns/props/icons.js';
import { $renderTooltip } from '../../patterns/tooltip/hooks.js';
import tooltip from '../../patterns/tooltip/tooltip.css';
import { withTooltip } from '../../patterns/tooltip/with-tooltip.js';
import styles from './breadcrumbs-item.css';
import { trailRelation } from './breadcrumbs.js';
import { $items } from './hooks.js';

/**
 * One step of the trail: a link, or with no `href` plain text. Give one that has only an icon an `aria-label`.
 *
 * @slot - The label, or a dropdown of the steps left out.
 * @csspart icon - The icon.
 * @csspart separator - The icon after the item.
 */
export class FluxBreadcrumbsItem extends withIconVariant(
  withIcon(withTooltip(withSubmitting(PressableElement))),
  'mini',
) {
  static override styles: CSSResultGroup = [popup, tooltip, styles];

  /** The element inside. `href` alone makes it a link. */
  @keyword(['div', 'button', 'a']) override as!: 'button' | 'a' | 'div';

  /** The icon between this item and the next, such as `slash`. */
  @text({ fallback: 'chevron-right' }) separator!: IconName;

  readonly #trail = new Parent(this, trailRelation, 'flux-breadcrumbs');

  constructor() {
    super();
    followAddress(this);
  }

  get #isLast(): boolean {
    return this.#trail.element?.[$items].all.at(-1) === this;
  }

  override [$controlAria](): Aria {
    const current = this[$isLink] ? isCurrentLink(this) : this.#isLast;
    return { ...super[$controlAria](), 'aria-current': current ? 'page' : null };
  }

  protected override render(): TemplateResult {
    return html`
      ${this[$renderControl](html`${renderIcon(this, this.icon, this.iconVariant)}<slot></slot>`)}
      ${this.#isLast ? nothing : renderIcon(this, this.separator, 'micro', 'separator', 'directional')}
      ${this[$renderTooltip]()}
    `;
  }
}
