import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { $control } from '../../a11y/hooks.js';
import { flag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $connected } from '../../element/hooks.js';
import { adoptPageStyles } from '../../element/page-styles.js';
import { Children } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { Entries } from '../../list/entries.js';
import list from '../../list/listbox.css';
import { Listbox } from '../../list/listbox.js';
import { FluxCommandInput } from './command-input.js';
import { FluxCommandItems } from './command-items.js';
import styles from './command.css';
import palette from './command.page.css';
import { $clear, $close, $items, $list, $setEmpty } from './hooks.js';
import { commandRelation } from './relation.js';

/**
 * A list of actions that a query filters. Enter clicks the active item. In a bare modal it is a palette, which opens
 * with the focus in its search box, and closes once an item is chosen unless the click is cancelled.
 *
 * @slot - A `flux-command-input` and a `flux-command-items`.
 * @slot empty - What shows when no item matches.
 * @csspart empty - The message that no item matches.
 */
export class FluxCommand extends FluxElement {
  static override styles: CSSResultGroup = [list, styles];

  /** With `false`, the query hides nothing, and the page supplies the items that match. */
  @flag({ fallback: true }) filter!: boolean;

  /** What shows when no item matches. */
  @text() empty!: string;

  readonly #parts = new Children(this as FluxCommand, commandRelation);

  readonly [$list]: Listbox = new Listbox(this, {
    entries: new Entries(this),
    list: () => this[$items]?.[$list],
    scroller: () => this[$items],
    pointer: () => this.#input?.[$control],
    filters: () => this.filter,
    choose: () => this.#isPalette && this[$close](),
  });

  #modal?: (HTMLElement & { close(): void }) | null;

  /** It opens afresh each time. */
  readonly #onToggle = (event: ToggleEvent): void => {
    if (event.newState === 'closed') this.#input?.[$clear]();
    else if (this.#isPalette) this.#input?.focus();
  };

  override [$connected](): void {
    adoptPageStyles(this, palette.cssText);
    this.#modal = this.closest<HTMLDialogElement>('flux-modal,dialog');
    this.#modal?.addEventListener('toggle', this.#onToggle);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#modal?.removeEventListener('toggle', this.#onToggle);
  }

  get #input(): FluxCommandInput | undefined {
    return this.#parts.all.find((part) => part instanceof FluxCommandInput);
  }

  get #isPalette(): boolean {
    return !!this.#modal?.matches('[variant="bare" i]');
  }

  get [$items](): FluxCommandItems | undefined {
    return this.#parts.all.find((part) => part instanceof FluxCommandItems);
  }

  /** Closes the modal around the command. */
  [$close](): void {
    this.#modal?.close();
  }

  protected override render(): TemplateResult {
    this[$list].query = this.#input?.value ?? '';
    const isEmpty = !this[$list].matches.length;
    this[$items]?.[$setEmpty](isEmpty);
    const empty = isEmpty
      ? html`<slot name="empty" class="empty" part="empty">${this.empty || translate(this, strings.noResults)}</slot>`
      : nothing;
    return html`<slot></slot><div role="status">${empty}</div>`;
  }

  override [$afterRender](): void {
    this.#input?.requestUpdate();
  }
}
