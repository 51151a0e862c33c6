import type { ReactiveController } from 'lit';
import { isComposing } from '../dom/composing.js';
import { afterDispatch } from '../dom/events.js';
import { isVisible, toggleModal } from '../dom/platform.js';
import { focusedElement, hasFocusWithin, pathOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { warn } from '../dom/warn.js';
import type { FluxElement } from '../element/element.js';
import { $modalsInsideChanged } from './hooks.js';
import { dismissedLayer, dismissLayers } from './layers.js';
import { addModal, announceModals, removeModal } from './modal-stack.js';

export interface ModalDialogOptions {
  /** The user has pressed Escape, or clicked outside. The host decides whether that closes it. */
  cancel(cause: 'escape' | 'outside'): void;
  /** The dialog has closed by itself, or could not show. The host takes that up. */
  closed(): void;
  /** What is offered the focus on opening, in order, before the dialog itself. Without it the browser chooses. */
  initialFocus?(): HTMLElement[];
}

/** For each node, how many elements inside it have a modal dialog. */
const modalsInside = new WeakMap<Node, number>();

/** A dialog can show only while all around it is rendered, so what hides its content asks this first. */
export const holdsModal = (node: Node): boolean => !!modalsInside.get(node);

/** Opens and closes the `<dialog>` that its host renders: the page's scrolling, the focus, Escape and a click outside. */
export class ModalDialog implements ReactiveController {
  /** The dialog, while it is open. */
  element?: HTMLDialogElement;

  readonly #host: FluxElement;
  readonly #options: ModalDialogOptions;
  #opener?: HTMLElement | null;
  #around: Node[] = [];

  constructor(host: FluxElement, options: ModalDialogOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected(): void {
    this.#around = pathOf(this.#host).slice(1);
    this.#count(1);
  }

  hostDisconnected(): void {
    this.#count(-1);
    this.#around = [];
  }

  #count(change: 1 | -1): void {
    for (const node of this.#around) {
      modalsInside.set(node, (modalsInside.get(node) ?? 0) + change);
      (node as { [$modalsInsideChanged]?(): void })[$modalsInsideChanged]?.();
    }
  }

  /** `opener` gets the focus afterwards. By default that is what has it now. */
  open(dialog: HTMLDialogElement, opener?: HTMLElement): void {
    const { initialFocus, closed } = this.#options;
    this.element = dialog;
    this.#listen(dialog);
    addModal(dialog);
    this.#opener = opener && isVisible(opener) ? opener : focusedElement();

    // The browser would focus the first control, which would then count as visited and show its error.
    dialog.inert = !!initialFocus;
    toggleModal(dialog, true);
    dialog.inert = false;
    if (!isVisible(dialog)) {
      // It would leave the page inert with nothing to show for it.
      warn(this.#host, 'cannot open inside something hidden. Move it out.');
      return closed();
    }

    for (const candidate of initialFocus ? [...initialFocus(), dialog] : []) {
      // What is hidden or disabled refuses the focus.
      unshadowed(candidate).focus();
      if (hasFocusWithin(dialog)) break;
    }
    announceModals();
  }

  close(): void {
    const dialog = this.element;
    if (!dialog) return;
    this.element = undefined;
    dismissLayers();
    toggleModal(dialog, false);
    removeModal(dialog);
    this.#opener?.focus({ preventScroll: true });
    this.#opener = undefined;
  }

  #listen(dialog: HTMLDialogElement): void {
    let pressedOutside = false;
    const cancel = (event: Event, cause: 'escape' | 'outside'): void => {
      if (dialog !== this.element) return;
      event.preventDefault();
      this.#options.cancel(cause);
    };

    // Escape is taken at its key, because a browser lets only the first `cancel` in a row be refused.
    dialog.onkeydown = (event) => {
      if (event.key === 'Escape' && !isComposing(event)) afterDispatch(event, () => cancel(event, 'escape'));
    };
    // A file input's `cancel` bubbles.
    dialog.oncancel = (event) => {
      if (event.target === dialog) cancel(event, 'escape');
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
      if (pressedOutside && event.target === dialog) cancel(event, 'outside');
    };
  }
}
