import type { CSSResultGroup } from 'lit';
import { applyAria } from '../a11y/aria.js';
import { text } from '../element/attributes.js';
import { withDeferredRender } from '../element/deferred-render.js';
import { withDisabled } from '../element/disabled.js';
import { FluxElement } from '../element/element.js';
import { $beforeRender, $connected, $renderNow, $setState, $shouldRender } from '../element/hooks.js';
import { adoptPageStyles } from '../element/page-styles.js';
import { createRelation, Parent, type Relation } from '../element/relations.js';
import { $isEntry, $list, $renderAhead, $show, $standsIn } from './hooks.js';
import styles from './row.css';

export const rowRelation: Relation<FluxElement, RowElement> = createRelation();

/** How a row that is on show stands in its list. */
export type Standing = [position: number, size: number, active: boolean, selected: boolean, disabled: boolean];

const aria = ['role', 'aria-posinset', 'aria-setsize', 'aria-selected', 'aria-disabled'];

/**
 * One row of a list that may have thousands. It has no shadow root and does not render until the list first shows it.
 *
 * @slot - The text.
 * @cssstate shown - The row is among those that the list has on show.
 * @cssstate active - The arrow keys or the pointer are on the row.
 * @attr disabled - It shows, but cannot be chosen.
 */
export abstract class RowElement extends withDisabled(withDeferredRender(FluxElement)) {
  static override styles: CSSResultGroup = styles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...aria];
  }

  /** More words that a search finds it by. */
  @text() keywords!: string;

  readonly [$list]: Parent<FluxElement, RowElement>;

  /** Whether the list has made it, to show an entry that cannot show itself. */
  [$standsIn]?: boolean;

  #standing?: Standing;
  #isAhead = false;

  constructor(listTag: string) {
    super();
    this[$list] = new Parent(this as RowElement, rowRelation, listTag);
  }

  /** Whether it is one of the list's entries, and not a row that acts on the list. */
  get [$isEntry](): boolean {
    return true;
  }

  /** Puts the row on show, or with no standing takes it off. */
  [$show](standing?: Standing): void {
    if (String(standing) === String(this.#standing)) return;
    this[$setState]('shown', (this.#standing = standing));
    if (standing) this[$renderNow]();
  }

  /** Renders it while it is still hidden, so that the list's first opening has less to do. */
  [$renderAhead](): void {
    if (this.hasUpdated || !this.isConnected) return;
    this.#isAhead = true;
    this[$renderNow]();
    this.#isAhead = false;
  }

  override [$connected](): void {
    adoptPageStyles(this, `${this.localName}:not(:state(shown)){display:none!important}`);
  }

  get [$shouldRender](): boolean {
    return !!this.#standing || this.#isAhead;
  }

  /** The role is on the host, where a control in another shadow root can point to it. It returns after a morph. */
  override [$beforeRender](): void {
    super[$beforeRender]();
    if (!this.#standing) return;
    const [position, size, active, selected, disabled] = this.#standing;
    const values = ['option', position, size, selected, disabled || null];
    applyAria(this, Object.fromEntries(aria.map((name, at) => [name, values[at]])));
    this[$setState]('active', active);
  }
}
