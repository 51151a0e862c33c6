import type { ReactiveController } from 'lit';
import { mediaQuery } from '../../dom/platform.js';
import type { FluxCarousel } from './carousel.js';

/** Turns a carousel while it has neither the pointer nor the focus, and the user has not paused it. */
export class Autoplay implements ReactiveController {
  readonly #host: FluxCarousel;
  readonly #turn: () => void;
  readonly #holds = new Set<'pointer' | 'focus'>();
  /** What the user has chosen with the button. */
  #choice?: boolean;
  #timer?: [id: ReturnType<typeof setInterval>, interval: number];

  constructor(host: FluxCarousel, turn: () => void) {
    this.#host = host;
    this.#turn = turn;
    host.addController(this);
    const hold = (type: string, reason: 'pointer' | 'focus', isHeld: boolean): void =>
      host.addEventListener(type, () => {
        this.#holds[isHeld ? 'add' : 'delete'](reason);
        this.hostUpdated();
      });
    hold('pointerenter', 'pointer', true);
    hold('pointerleave', 'pointer', false);
    hold('focusin', 'focus', true);
    hold('focusout', 'focus', false);
  }

  get isOn(): boolean {
    return this.#choice ?? !mediaQuery('(prefers-reduced-motion: reduce)')?.matches;
  }

  /** To press Play is to want it now, though the button has the pointer and the focus. */
  toggle(): void {
    this.#choice = !this.isOn;
    if (this.#choice) this.#holds.clear();
    this.#host.requestUpdate();
  }

  /** A swipe ends a touch's hold, and the user has not done with the carousel. */
  pause(): void {
    this.#choice = false;
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    const { autoplay, disabled, isConnected, autoplayInterval } = this.#host;
    const interval =
      autoplay && !disabled && isConnected && !this.#holds.size && this.isOn ? Math.max(autoplayInterval, 100) : 0;
    if (interval === (this.#timer?.[1] ?? 0)) return;
    clearInterval(this.#timer?.[0]);
    this.#timer = interval ? [setInterval(() => document.hidden || this.#turn(), interval), interval] : undefined;
  }

  hostDisconnected(): void {
    this.#holds.clear();
    this.hostUpdated();
  }
}
