import { followDrag } from '../../patterns/drag.js';

interface Action {
  /** Takes one step, and tells whether there was one to take. */
  step(): boolean;
  /** Runs when the button is let go, if it took a step. */
  done(): void;
}

const firstDelay = 400;
const interval = 60;

/** Steps once for a press, or over and over while the button is held. A finger that goes on to scroll steps nothing. */
export function repeatWhileHeld(down: PointerEvent, action: Action): void {
  let hasStepped = false;
  let timer = setTimeout(repeat, firstDelay);

  function repeat(): void {
    if (!action.step()) return;
    hasStepped = true;
    timer = setTimeout(repeat, interval);
  }

  function end(isLifted: boolean): void {
    clearTimeout(timer);
    if (hasStepped || (isLifted && action.step())) action.done();
  }

  followDrag(down, { move() {}, end });
}
