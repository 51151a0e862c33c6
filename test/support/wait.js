export const frame = () => new Promise(requestAnimationFrame);
const task = () => new Promise((resolve) => setTimeout(resolve));

/** Every element below a root, through shadow roots. */
export const deepElements = (root = document) =>
  [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? deepElements(each.shadowRoot) : [])]);

/** Waits until the condition gives something true and does not throw, and returns that. */
export async function until(condition, what = String(condition)) {
  const deadline = performance.now() + 20_000;
  for (;;) {
    let cause;
    try {
      const result = await condition();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    if (performance.now() > deadline) throw new Error(`Never came true: ${what} ${cause?.message ?? ''}`);
    await frame();
  }
}

/** Ends the exit of each overlay that has closed. `motion.test.js` watches those. */
function skipExits() {
  const leaving = deepElements().filter((each) => Element.prototype.hasAttribute.call(each, 'data-leaving'));
  for (const animation of leaving.flatMap((each) => each.getAnimations())) animation.finish();
  return leaving.length;
}

/** Waits until the tasks queued so far have run and no element has an update pending. */
export async function settled() {
  await task();
  if (skipExits()) await task();
  await until(() => !deepElements().some((each) => each.isConnected && each.isUpdatePending), 'updates end');
}

const awaitsPlace = (each) =>
  Element.prototype.matches.call(each, '[popover=manual]:popover-open:not([aria-live],[data-side])') &&
  getComputedStyle(each).clipPath !== 'none';

/** Waits until nothing is moving, so that what is measured or clicked stays where it is. */
export async function still() {
  // A popup begins to fade in when it has been placed, which may take a fetch.
  await until(() => !deepElements().some(awaitsPlace), 'popups are placed');
  const roots = [document, ...deepElements().flatMap((each) => each.shadowRoot ?? [])];
  const ending = roots
    .flatMap((root) => root.getAnimations())
    .filter((each) => each.playState !== 'paused' && isFinite(each.effect.getComputedTiming().endTime));
  await Promise.allSettled(ending.map((each) => each.finished));
  // WebKit calls an animation finished by the clock, and keeps its last styles until the next frame.
  if (ending.length) await frame();
}

/** Makes garbage until the engine has collected some. A page has no way to ask for that. */
export async function collectGarbage() {
  const witnesses = Array.from({ length: 100 }, () => new WeakRef({}));
  await until(async () => {
    await task();
    const garbage = Array.from({ length: 100 }, () => new ArrayBuffer(1e6));
    await task();
    return garbage.length && witnesses.some((each) => !each.deref());
  }, 'garbage is collected');
}
