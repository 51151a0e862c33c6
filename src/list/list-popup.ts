import { html, nothing, type CSSResultGroup } from 'lit';
import type { Aria } from '../a11y/aria.js';
import type { Focusable } from '../a11y/focusable.js';
import { $control } from '../a11y/hooks.js';
import { onApproach } from '../dom/approach.js';
import type { Alignment, Side } from '../element/keywords.js';
import popupStyles from '../overlay/popup.css';
import { loadPlacement, Popup } from '../overlay/popup.js';
import { $renderAhead } from './hooks.js';
import styles from './list-popup.css';
import listStyles from './listbox.css';
import { Listbox, type ListboxOptions } from './listbox.js';
import { RowElement } from './row.js';

export const listPopupStyles: CSSResultGroup = [popupStyles, listStyles, styles];

interface Options extends Omit<ListboxOptions, 'list'> {
  anchor(): Element;
  placement?(): { side: Side; align: Alignment };
  toggled?(open: boolean): void;
  /** Whether a press would open it. Without this, it would. */
  canOpen?(): boolean;
}

/** About as many rows as the panel has room for. */
const rowsAhead = 8;

/** A press in the list leaves the focus where it is. */
function keepFocus(event: Event): void {
  if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
}

/** A listbox that drops down from a control. */
export class ListPopup extends Listbox {
  readonly popup: Popup;
  readonly #host: Focusable;

  constructor(host: Focusable, options: Options) {
    super(host, { ...options, list: () => (this.popup.open ? host.shadowRoot!.getElementById('list') : null) });
    this.#host = host;
    this.popup = new Popup(host, {
      panel: 'options',
      placement: () => ({
        anchor: options.anchor(),
        side: 'bottom',
        align: 'start',
        gap: 4,
        resize: ({ style }) =>
          style.setProperty('--_anchor-width', `${options.anchor().getBoundingClientRect().width}px`),
        ...options.placement?.(),
      }),
      // The host's own `focus()` would render first, and so blur what is in the panel.
      returnFocus: () => host[$control] ?? host,
      toggled: (open) => {
        if (open) void loadPlacement().then(() => requestAnimationFrame(() => this.#placed()));
        else this.restart();
        if (!open) options.pointer()?.removeAttribute('aria-activedescendant');
        this.paint();
        options.toggled?.(open);
      },
    });
    onApproach(host, async () => {
      if (options.canOpen?.() === false) return;
      await loadPlacement();
      for (const { element } of options.entries.all.slice(0, rowsAhead))
        if (element instanceof RowElement) element[$renderAhead]();
    });
  }

  /** Placing gives the panel its final size, which may have put the active row out of view. */
  #placed(): void {
    if (this.popup.open && this.active !== this.matches[0]) this.moveTo(this.active);
  }

  /** A list that is fading out keeps the rows that it had. */
  override paint(): void {
    if (!this.popup.isLeaving) super.paint();
  }

  /** What the control says of the popup. */
  get aria(): Aria {
    const list = this.popup.open && this.#host.shadowRoot!.getElementById('list');
    return { role: 'combobox', 'aria-expanded': !!list, 'aria-controls': list ? [list] : null };
  }

  /** The panel, while it is open. The list inside takes `name`, and has `content` before the host's children. */
  render(
    name: string,
    parts: { multiple?: boolean; above?: unknown; content?: unknown; below?: unknown } = {},
  ): unknown {
    if (!this.popup.open) return this.popup.whileClosed;
    return html`<div id="options" part="options" popover="manual" @mousedown=${keepFocus}>
      ${parts.above}
      <div
        id="list"
        role="listbox"
        tabindex="-1"
        aria-label=${name}
        aria-multiselectable=${parts.multiple || nothing}
        ?hidden=${!this.matches.length}
      >${parts.content}<slot></slot></div>
      ${parts.below}
    </div>`;
  }
}
