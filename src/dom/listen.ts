/** Hears these events before the page does. Where there is no page, as on a server, it does nothing. */
export function listen<E extends Event>(listeners: Record<string, (event: E) => unknown>): void {
  if (typeof document === 'undefined') return;
  for (const type in listeners) addEventListener(type, listeners[type] as EventListener, true);
}
