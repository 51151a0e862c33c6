import { emit } from '../../dom/events.js';
import { $addStyles, $isDisabled, $setState } from '../../element/hooks.js';
import popupStyles from '../../overlay/popup.css';
import { loadPlacement, Popup } from '../../overlay/popup.js';
import { $trigger } from './hooks.js';
import styles from './panel.css';
import type { PickerElement } from './picker.js';

/** The engine of a picker: what drops down. It renders an element with the id `panel`. */
export abstract class PickerPanel<Host extends PickerElement = PickerElement> {
  readonly #popup: Popup;

  constructor(readonly host: Host) {
    host[$addStyles](popupStyles, styles);
    const trigger = host[$trigger];
    this.#popup = new Popup(host, {
      panel: 'panel',
      placement: () => ({
        anchor: trigger.anchor,
        side: 'bottom',
        align: 'start',
        gap: 4,
        resize: (panel) => this.resize?.(panel),
      }),
      returnFocus: () => trigger.opener,
      toggled: (open) => {
        host[$setState]('open', open);
        this.toggled(open);
        emit(host, open ? 'open' : 'close');
      },
    });
    void loadPlacement();
  }

  get isOpen(): boolean {
    return this.#popup.open;
  }

  /** What to render while it is closed. */
  protected get whileClosed(): unknown {
    return this.#popup.whileClosed;
  }

  open(takesFocus: boolean): void {
    if (this.host[$isDisabled]) return;
    if (!this.isOpen) this.prepare?.();
    this.#popup.show();
    if (this.isOpen && takesFocus) this.focus();
  }

  /** The user has clicked in a text box of the trigger. */
  openBesideText(): void {
    this.open(false);
  }

  close(): void {
    this.#popup.dismiss();
  }

  /** Runs before each opening. */
  protected prepare?(): void;

  protected abstract toggled(open: boolean): void;

  /** Puts the focus where the keys work the panel. */
  protected abstract focus(): void;

  /** Runs before each placing. */
  protected resize?(panel: HTMLElement): void;

  /** A key in the trigger while the panel is open. */
  abstract onTriggerKey(event: KeyboardEvent): void;

  abstract render(): unknown;
}
