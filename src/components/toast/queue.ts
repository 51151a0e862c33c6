/* The toasts that are showing, and the choice of the `flux-toast` that shows them. */
import { pageSingleton } from '../../dom/page-singleton.js';
import { isVisible } from '../../dom/platform.js';
import { focusedElement, isMatch, pathOf } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import { modalWatchers, topModal } from '../../overlay/modal-stack.js';
import { $isHeld } from './hooks.js';
import type { ToastOptions } from './options.js';
import type { FluxToast } from './toast.js';

export interface Toast extends ToastOptions {
  /** The milliseconds that it has left. */
  left: number;
  /** It has closed, and is fading out. */
  isLeaving?: boolean;
}

const tick = 100;
/** As long as the animation in `toast.css`. */
const leavingTime = 200;
export const mostShown = 5;

/** The dialog outside which all is inert. One that is not ours is known by having the focus. */
const modalDialog = (): Element | undefined =>
  (pathOf(focusedElement()).find((node) => isMatch(node, 'dialog:modal')) as Element | undefined) ??
  topModal() ??
  document.querySelector('dialog:modal') ??
  undefined;

class Queue {
  /** Each waits for room, and for a tick at least: a live region that arrives along with its words is not announced. */
  readonly waiting = new Set<Toast>();
  readonly shown = new Set<Toast>();
  /** The page's own elements. */
  readonly hosts = new Set<FluxToast>();
  host?: FluxToast;
  /** Shows the toasts where the page has no `flux-toast`, or none within the open modal. */
  standIn?: FluxToast;
  #clock?: ReturnType<typeof setInterval>;

  constructor() {
    modalWatchers.add(() => this.#place());
    globalThis.addEventListener?.(
      'toast-show',
      (event) => {
        // Livewire sends positional arguments as an array, and htmx sends a lone string as `value`.
        const [given, options] = [(event as CustomEvent).detail].flat();
        toast(given?.value ?? given, options);
      },
      true,
    );
  }

  add(toast: Toast): void {
    this.waiting.add(toast);
    if (this.#clock) return this.host?.requestUpdate?.();
    this.#clock = setInterval(() => this.#advance(), tick);
    this.#place();
  }

  close(toast: Toast): void {
    if (!toast.isLeaving) Object.assign(toast, { isLeaving: true, left: leavingTime });
    this.waiting.delete(toast);
    this.#changed();
  }

  #changed(): void {
    this.host?.requestUpdate?.();
    if (this.shown.size || this.waiting.size) return;
    clearInterval(this.#clock);
    this.standIn?.remove();
    this.#clock = this.host = this.standIn = undefined;
  }

  #advance(): void {
    if (this.#place()) return;
    const host = this.host!;
    // Its tag may still be on its way.
    if (!host.hasUpdated) return;
    const held = document.hidden || host[$isHeld];
    for (const toast of this.shown) {
      if ((held && !toast.isLeaving) || (toast.left -= tick) > 0) continue;
      if (toast.isLeaving) this.shown.delete(toast);
      this.close(toast);
    }
    for (const toast of this.waiting) {
      if (this.shown.size === mostShown) break;
      this.waiting.delete(toast);
      this.shown.add(toast);
      this.#changed();
    }
  }

  /** Gives the toasts to an element that can be seen and clicked, and tells whether they have moved. */
  #place(): boolean {
    if (!this.#clock) return false;
    const dialog = customElements.get('flux-toast') && modalDialog();
    const before = this.host;
    this.host = [...this.hosts].find(
      (each) => isVisible(each, { visibilityProperty: true }) && (!dialog || pathOf(each).includes(dialog)),
    );
    const parent = dialog ?? document.body ?? document.documentElement;
    if (this.host || this.standIn?.parentNode !== parent) {
      this.standIn?.remove();
      this.standIn = undefined;
    }
    if (!this.host) {
      this.host = this.standIn ??= document.createElement('flux-toast');
      if (!this.host.isConnected) parent.append(this.host);
    }
    if (before === this.host) return false;
    for (const host of [before, this.host]) host?.requestUpdate?.();
    return true;
  }
}

// Two copies of the package share one, as only the first defines the tag.
export const queue = pageSingleton('toasts', () => new Queue());

/** Shows a short message above the page. It needs no `flux-toast`. Call `close()` on the result to take it away. */
export function toast(text: string | ToastOptions, options?: ToastOptions): { close(): void } {
  const given = typeof text === 'object' ? { ...text, ...options } : { ...options, text };
  const duration = +(given.duration ?? NaN);
  const entry: Toast = { ...given, left: duration >= 0 ? duration || Infinity : 5000 };
  if (!`${given.text ?? ''}${given.heading ?? ''}`) warn('toast()', `needs words to show, as in toast('Saved').`);
  else if (typeof document !== 'undefined') queue.add(entry);
  return { close: () => queue.close(entry) };
}
