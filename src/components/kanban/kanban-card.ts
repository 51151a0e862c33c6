import { html, nothing, type CSSResultGroup } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $control, $controlAria } from '../../a11y/hooks.js';
import { hasContent, textOf, watchContent } from '../../dom/content.js';
import { keyword, text } from '../../element/attributes.js';
import { $byId, $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { $holdsControls, $isLink, $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { $handle, $title } from './hooks.js';
import styles from './kanban-card.css';
import { cardRelation } from './relations.js';

/**
 * A card on a board.
 *
 * @slot - Replaces the heading.
 * @slot header - A row above, such as badges.
 * @slot footer - A row below, such as avatars.
 * @csspart heading - The heading.
 * @cssstate sortable - The user can move it.
 * @cssstate lifted - It is being moved.
 */
export class FluxKanbanCard extends PressableElement {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** With `button`, the whole card can be pressed. `href` alone makes it a link. */
  @keyword(['div', 'button', 'a']) declare as: 'div' | 'button' | 'a';

  /** The card's title. */
  @text() heading!: string;

  readonly #board = new Parent(this as FluxKanbanCard, cardRelation);

  get #isSortable(): boolean {
    return !!this.#board.element?.sortable && !this.disabled;
  }

  get #isPressable(): boolean {
    return this.as !== 'div' || this[$isLink];
  }

  /** What takes the keys that move it, if it can be moved. */
  get [$handle](): HTMLElement | null {
    return this.#isSortable ? (this[$byId]('handle') ?? this[$control]) : null;
  }

  get [$title](): string {
    return this.heading || textOf(this);
  }

  override get [$holdsControls](): boolean {
    return true;
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    if (this[$handle]) this[$handle].focus(options);
    else super.focus(options);
  }

  override [$controlAria](): Aria | undefined {
    const hint = this.#isSortable && this.#isPressable && { 'aria-description': translate(this, strings.cardHint) };
    return { ...super[$controlAria](), ...hint };
  }

  protected override render(): unknown {
    watchContent(this, this);
    this[$setState]('sortable', this.#isSortable);
    const row = (name: string): unknown =>
      this.querySelector(`:scope>[slot=${name}]`) ? html`<slot name=${name}></slot>` : nothing;
    const body = hasContent(this) ? html`<slot></slot>` : html`<span part="heading">${this.heading}</span>`;
    // The card may have controls in it, so it cannot be the button itself.
    const handle =
      this.#isSortable && !this.#isPressable
        ? html`<button id="handle" aria-label=${translate(this, strings.moveCard, { card: this[$title] })} aria-description=${translate(this, strings.cardHint)}></button>`
        : nothing;
    return html`${handle}${this[$renderControl]([row('header'), body, row('footer')])}`;
  }
}
