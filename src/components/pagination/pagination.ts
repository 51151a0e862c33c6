import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { focusable } from '../../a11y/focusable.js';
import { $controlAria } from '../../a11y/hooks.js';
import { emitEdit } from '../../dom/events.js';
import { warn } from '../../dom/warn.js';
import { flag, number, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender } from '../../element/hooks.js';
import { renderSwallowed } from '../../element/unclosed.js';
import * as strings from '../../i18n/en.js';
import { numberFormat } from '../../i18n/numbers.js';
import { languageOf, translate } from '../../i18n/translate.js';
import { pagesAround } from './pages.js';
import styles from './pagination.css';

/**
 * Moves between the pages of a list: with links if it has `href`, and otherwise with buttons.
 *
 * @csspart summary - The words that say which results are showing.
 * @csspart pages - The row of buttons.
 * @fires input - The user chose a page with a button.
 * @fires change - The user chose a page with a button. Read it from `page`.
 */
export class FluxPagination extends focusable(FluxElement) {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  static override styles: CSSResultGroup = styles;

  /** The page that is showing, from 1. One that is out of range shows as the nearest that exists. */
  @number({ fallback: 1 }) page!: number;

  /** How many results a page has. */
  @number({ fallback: 15 }) perPage!: number;

  /** How many results there are in all. Without it there are only previous and next. */
  @number({ fallback: null }) total!: number | null;

  /** Whether there is a next page, for a list with no `total`. */
  @flag({ fallback: true }) hasMore!: boolean;

  /** The address of each page, with `{page}` where the number goes. */
  @text() href!: string;

  /** The address of the page before, for a list whose pages have no numbers, such as one by cursors. */
  @text() previousHref!: string;

  /** The address of the page after, likewise. */
  @text() nextHref!: string;

  /** A selector for what to scroll into view when a page is chosen; with no value, the top. The attribute is `scroll-to`. */
  @text({ attribute: 'scroll-to' }) scrollTarget!: string;

  #pressed?: Element;

  /** The page, kept in range, for bindings such as `x-model`. */
  get value(): number {
    return Math.min(Math.max(Math.floor(this.page), 1), this.#last ?? Infinity);
  }

  set value(page: number) {
    this.page = page;
  }

  get #size(): number {
    return Math.max(Math.floor(this.perPage), 1);
  }

  get #last(): number | undefined {
    return this.total === null ? undefined : Math.max(Math.ceil(this.total / this.#size), 1);
  }

  #format(value: number): string {
    return numberFormat(languageOf(this)).format(value);
  }

  #addressOf(page: number): string {
    const neighbour = { [this.value - 1]: this.previousHref, [this.value + 1]: this.nextHref }[page];
    return neighbour || this.href.replace(/\{page\}|%7Bpage%7D/gi, String(page));
  }

  #choose(page: number, event: MouseEvent): void {
    const isLink = !!this.#addressOf(page);
    if (page === this.value || (isLink && (event.ctrlKey || event.metaKey || event.shiftKey))) return;
    if (!isLink) {
      this.#pressed = event.currentTarget as Element;
      this.page = page;
      emitEdit(this);
    }
    if (!this.hasAttribute('scroll-to')) return;
    try {
      document.querySelector(this.scrollTarget || 'body')!.scrollIntoView();
    } catch {
      warn(this, `finds nothing for scroll-to="${this.scrollTarget}". Use a selector, such as "#results".`);
    }
  }

  #renderButton(page: number, label: string, icon?: string, disabled = false): TemplateResult {
    const current = !icon && page === this.value;
    return html`<flux-button
      class=${icon ? 'step' : 'number'}
      size="sm"
      variant=${current ? 'filled' : 'subtle'}
      icon=${icon ?? nothing}
      href=${this.#addressOf(page) || nothing}
      aria-label=${label}
      aria-current=${current ? 'page' : nothing}
      ?disabled=${disabled}
      @click=${(event: MouseEvent) => this.#choose(page, event)}
    >${icon ? nothing : this.#format(page)}</flux-button>`;
  }

  #renderSummary(): string {
    const { total, value } = this;
    if (!total || total < 0) return '';
    const [from, to] = [(value - 1) * this.#size + 1, Math.min(value * this.#size, total)];
    return translate(this, strings.pageRange, {
      from: this.#format(from),
      to: this.#format(to),
      total: this.#format(total),
    });
  }

  override [$controlAria](): Aria {
    return { 'aria-label': translate(this, strings.pagination) };
  }

  protected override render(): TemplateResult {
    const [page, last] = [this.value, this.#last];
    const numbers = pagesAround(page, last ?? 0).map((each) =>
      each
        ? this.#renderButton(each, translate(this, strings.pageNumber, { page: this.#format(each) }))
        : html`<span class="number" aria-hidden="true">…</span>`,
    );
    return html`
      <span part="summary" role="status">${this.#renderSummary()}</span>
      <nav id="control" part="pages">
        ${this.#renderButton(page - 1, translate(this, strings.previousPage), 'chevron-left', page === 1)}
        ${numbers}
        ${this.#renderButton(page + 1, translate(this, strings.nextPage), 'chevron-right', last ? page === last : !this.hasMore)}
      </nav>
      ${renderSwallowed()}
    `;
  }

  /** The button that was pressed may now be disabled, or stand for another page. */
  override [$afterRender](): void {
    super[$afterRender]();
    const pressed = this.#pressed;
    this.#pressed = undefined;
    if (!pressed || pressed.matches('.step:not([disabled])')) return;
    const find = (selector: string): HTMLElement | null => this.shadowRoot!.querySelector(selector);
    (find('[aria-current]') ?? find('.step:not([disabled])'))?.focus({ preventScroll: true });
  }

  /** Focuses the first button that can be pressed. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('flux-button:not([disabled])')?.focus(options);
  }
}
