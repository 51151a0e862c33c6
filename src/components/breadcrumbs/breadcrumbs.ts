import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { focusable } from '../../a11y/focusable.js';
import { $controlAria } from '../../a11y/hooks.js';
import { FluxElement } from '../../element/element.js';
import { Children, createRelation, type Relation } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import styles from './breadcrumbs.css';
import { $items } from './hooks.js';

export const trailRelation: Relation<FluxBreadcrumbs, FluxElement> = createRelation();

/**
 * The trail of pages that leads to this one.
 *
 * @slot - The items.
 */
export class FluxBreadcrumbs extends focusable(FluxElement) {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  static override styles: CSSResultGroup = styles;

  readonly [$items]: Children<FluxBreadcrumbs, FluxElement> = new Children(this, trailRelation);

  override [$controlAria](): Aria {
    return { 'aria-label': translate(this, strings.breadcrumbs) };
  }

  protected override render(): TemplateResult {
    for (const item of this[$items].all) item.requestUpdate();
    return html`<nav id="control"><slot></slot></nav>`;
  }
}
