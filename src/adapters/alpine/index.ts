/* Alpine 3: modifiers on a list of values, and `x-trap`. */
import { listen } from '../../dom/listen.js';
import { adaptToAlpine } from '../../forms/alpine.js';

interface Alpine {
  interceptInit(callback: (element: Element) => void): void;
}

const adapted = new WeakSet<Alpine>();

/** A plugin, for an Alpine that is not `window.Alpine`. */
export default function flux(alpine: Alpine): void {
  if (!adapted.has(alpine)) alpine.interceptInit(adaptToAlpine);
  adapted.add(alpine);
}

function connect(): void {
  const { Alpine } = globalThis as { Alpine?: Alpine };
  if (Alpine) flux(Alpine);
}

connect();
listen({ 'alpine:init': connect });
