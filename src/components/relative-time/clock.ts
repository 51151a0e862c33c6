/* The one timer of all relative times. It rests while the page is hidden, and while none is on it. */

/** When each listener is next due. */
const due = new Map<() => void, number>();
let timer: ReturnType<typeof setTimeout> | undefined;
let next = Infinity;

function wakeAt(time: number): void {
  if (time >= next || document.hidden) return;
  clearTimeout(timer);
  timer = setTimeout(tick, (next = time) - Date.now());
}

function stop(): void {
  clearTimeout(timer);
  next = Infinity;
}

function tick(): void {
  const now = Math.max(Date.now(), next === Infinity ? 0 : next);
  stop();
  if (document.hidden) return;
  for (const [listener, time] of [...due]) if (time <= now) listener();
  for (const time of due.values()) wakeAt(time);
}

function onVisibilityChange(): void {
  stop();
  tick();
}

/** Calls `listener` at the next whole multiple of `period`, so that all with one period share a tick. */
export function schedule(listener: () => void, period: number): void {
  const time = (Math.floor(Date.now() / period) + 1) * period;
  if (!due.size) document.addEventListener('visibilitychange', onVisibilityChange);
  due.set(listener, time);
  wakeAt(time);
}

export function unschedule(listener: () => void): void {
  if (!due.delete(listener) || due.size) return;
  stop();
  document.removeEventListener('visibilitychange', onVisibilityChange);
}
