import { html, type TemplateResult } from 'lit';
import { hasContent } from '../dom/content.js';
import { warn } from '../dom/warn.js';
import type { FluxElement } from './element.js';
import { $setState } from './hooks.js';

function check(this: FluxElement): void {
  const unclosed = hasContent(this);
  this[$setState]('unclosed', unclosed);
  if (unclosed) {
    const tag = this.localName;
    warn(
      this,
      `takes no content, and has swallowed what follows. HTML does not close <${tag} />: write <${tag}></${tag}>.`,
    );
  }
}

/** For a tag that takes no content: shows whatever it swallowed by being written as `<tag />`, and warns. */
export const renderSwallowed = (): TemplateResult => html`<slot id="swallowed" @slotchange=${check}></slot>`;

/** For a tag that takes content: warns if it holds something that it can only have swallowed. */
export function warnIfHolds(element: Element, selector: string): void {
  if (element.firstElementChild && element.querySelector(selector)) {
    warn(element, `has swallowed what follows. Add </${element.localName}>.`);
  }
}
