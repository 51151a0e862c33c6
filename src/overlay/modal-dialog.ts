import type { ReactiveController } from 'lit';
import { focusFirst } from '../a11y/focus-first.js';
import { isComposing } from '../dom/composing.js';
import { afterDispatch } from '../dom/events.js';
import { isVisible, toggleModal } from '../dom/platform.js';
import { focusedElement, pathOf } from '../dom/tree.js';
import { warn } from '../dom/warn.js';
import type { FluxElement } from '../element/element.js';
import { Exit } from './exit.js';
import { countModal } from './holds-modal.js';
import { dismissedLayer, dismissLayers } from './layers.js';
import { announceModals, openModals, topModal } from './modal-stack.js';
import { lockScrolling, unlockScrolling } from './scroll-lock.js';

export interface ModalDialogOptions {
  /** The user has pressed Escape, or clicked outside. The host decides whether that closes it. */
  cancel(cause: 'escape' | 'outside'): void;
  /** The dialog has closed by itself, or could not show. The host takes that up. */
  closed(): void;
  /** What is offered the focus on opening, in order, before the dialog itself. Without it the browser chooses. */
  initialFocus?(): HTMLElement[];
}

/** For each open dialog, what may have the focus afterwards: its opener, and then those of the modals below it. */
const homes = new WeakMap<HTMLDialogElement, (HTMLElement | null)[]>();

function removeModal(dialog: HTMLDialogElement): void {
  if (!openModals.includes(dialog)) return;
  openModals.splice(openModals.indexOf(dialog), 1);
  if (!openModals.length) unlockScrolling();
  announceModals();
}

/** Opens and closes the `<dialog>` that its host renders: the page's scrolling, the focus, Escape and a click outside. */
export class ModalDialog implements ReactiveController {
  /** The dialog, while it is open. */
  element?: HTMLDialogElement;

  readonly #host: FluxElement;
  readonly #options: ModalDialogOptions;
  readonly #exit = new Exit();
  #around: Node[] = [];

  constructor(host: FluxElement, options: ModalDialogOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** Whether it has closed, and is still fading out. The host goes on rendering the dialog meanwhile. */
  get isLeaving(): boolean {
    return this.#exit.isRunning;
  }

  hostConnected(): void {
    this.#around = pathOf(this.#host).slice(1);
    countModal(this.#around, 1);
  }

  hostDisconnected(): void {
    this.#exit.finish();
    countModal(this.#around, -1);
    this.#around = [];
  }

  /** `opener` gets the focus afterwards. By default that is what has it now. */
  open(dialog: HTMLDialogElement, opener?: HTMLElement): void {
    const { initialFocus, closed } = this.#options;
    this.#exit.finish();
    this.element = dialog;
    this.#listen(dialog);
    const below = homes.get(topModal()!) ?? [];
    // Closing the popups gives their triggers the focus.
    dismissLayers();
    if (openModals.push(dialog) === 1) lockScrolling(dialog);
    homes.set(dialog, [opener && isVisible(opener) ? opener : focusedElement(), ...below]);

    // The browser would focus the first control, which would then count as visited and show its error.
    dialog.inert = !!initialFocus;
    toggleModal(dialog, true);
    dialog.inert = false;
    if (!isVisible(dialog)) {
      // It would leave the page inert with nothing to show for it.
      warn(this.#host, 'cannot open inside something hidden. Move it out.');
      return closed();
    }

    if (initialFocus) focusFirst([...initialFocus(), dialog], { preventScroll: false });
    announceModals();
  }

  close(): void {
    const dialog = this.element;
    if (!dialog) return;
    this.element = undefined;
    removeEventListener('keydown', this.#onStrayKey, true);
    dismissLayers();
    const wasOnTop = dialog === topModal();
    toggleModal(dialog, false);
    removeModal(dialog);
    if (wasOnTop) focusFirst([...homes.get(dialog)!, topModal()]);
    homes.delete(dialog);
    if (wasOnTop && dialog.isConnected) this.#fadeOut(dialog);
  }

  /** As a popover, the dialog stays in the top layer with its backdrop, and no longer blocks the page. */
  #fadeOut(dialog: HTMLDialogElement): void {
    this.#exit.start(dialog, () => {
      dialog.popover = null;
      this.#host.requestUpdate();
    });
    if (!this.isLeaving) return;
    dialog.popover = 'manual';
    dialog.showPopover();
  }

  #cancel(event: Event, cause: 'escape' | 'outside'): void {
    if (!this.element) return;
    event.preventDefault();
    this.#options.cancel(cause);
  }

  /** Escape is taken at its key, because a browser lets only the first `cancel` in a row be refused. */
  #onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !isComposing(event)) afterDispatch(event, () => this.#cancel(event, 'escape'));
  }

  /** When what had the focus has gone, keys go to the body. */
  readonly #onStrayKey = (event: KeyboardEvent): void => {
    if (event.target === document.body && this.element === topModal()) this.#onKey(event);
  };

  #listen(dialog: HTMLDialogElement): void {
    let pressedOutside = false;
    let clicks = 0;

    dialog.onkeydown = (event) => this.#onKey(event);
    addEventListener('keydown', this.#onStrayKey, true);
    // A file input's `cancel` bubbles.
    dialog.oncancel = (event) => {
      if (event.target === dialog) this.#cancel(event, 'escape');
    };
    dialog.onclose = () => {
      if (dialog.isConnected && !dialog.open) this.#options.closed();
    };
    // A drag that starts inside, as in selecting text, is no click outside.
    dialog.onpointerdown = (event) => {
      const { left, right, top, bottom } = dialog.getBoundingClientRect();
      const { x, y } = event;
      pressedOutside =
        event.target === dialog && !dismissedLayer(event) && (x < left || x > right || y < top || y > bottom);
    };
    dialog.onclick = (event) => {
      // The rest of a double click on the trigger lands here.
      const isOwnClick = event.detail <= ++clicks;
      if (isOwnClick && pressedOutside && event.target === dialog) this.#cancel(event, 'outside');
    };
  }
}
