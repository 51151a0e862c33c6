import { hasRendering } from '../dom/platform.js';

/**
 * Keeps an overlay that has closed on the screen for the animation that its `[data-leaving]` rule gives it. It is inert
 * meanwhile, so the page is the user's again at once.
 */
export class Exit {
  #end?: () => void;

  get isRunning(): boolean {
    return !!this.#end;
  }

  /** Starts the animation. `gone` runs after it, or at once where there is none, as with reduced motion. */
  start(element: HTMLElement, gone: () => void): void {
    if (!hasRendering()) return gone();
    const mark = (isLeaving: boolean): void => {
      element.toggleAttribute('data-leaving', (element.inert = isLeaving));
      element.ariaHidden = isLeaving ? 'true' : null;
    };
    const end = (this.#end = () => {
      this.#end = undefined;
      mark(false);
      gone();
    });

    mark(true);
    const animations = element.getAnimations().filter((each) => each instanceof CSSAnimation);
    if (!animations.length) end();
    else void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => this.#end === end && end());
  }

  /** Ends it now, as when the overlay opens again. */
  finish(): void {
    this.#end?.();
  }
}
