import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../element/aria.js';
import { Children, createRelation, type Relation } from '../../element/context.js';
import type { FluxElement } from '../../element/element.js';
import { FocusableElement } from '../../element/focusable.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import styles from './breadcrumbs.css';

export const trailRelation: Relation<FluxBreadcrumbs, FluxElement> = createRelation();

/**
 * The trail of pages that leads to this one.
 *
 * @slot - The items.
 */
export class FluxBreadcrumbs extends FocusableElement {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  static override styles: CSSResultGroup = styles;

  /** @internal */
  readonly items: Children<FluxBreadcrumbs, FluxElement> = new Children(this, trailRelation);

  protected override controlAria(): Aria {
    return { 'aria-label': translate(this, strings.breadcrumbs) };
  }

  protected override render(): TemplateResult {
    for (const item of this.items.all) item.requestUpdate();
    return html`<nav id="control"><slot></slot></nav>`;
  }
}
