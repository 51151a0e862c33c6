import { runCommand } from './commands.js';
import { findModal, modal, modals, whenReady } from './registry.js';

function onRequest({ type, detail, target }: CustomEvent): void {
  // Livewire sends positional arguments as an array.
  const [given] = [detail].flat() as unknown[];
  const name = typeof given === 'string' ? given : (given as { name?: string } | undefined)?.name;
  // Each row of a list may be a Livewire component with a modal of the same name.
  const asker = target instanceof Element ? target : undefined;
  if (type === 'modal-show') whenReady(() => findModal(name ?? '', asker)?.show());
  else (name ? modal(name) : modals()).close();
}

/** Lets a server open and close modals with the events `modal-show` and `modal-close`, and a button by `commandfor`. */
export function listenForRequests(): void {
  for (const type of ['modal-show', 'modal-close']) addEventListener(type, onRequest as EventListener, true);
  addEventListener('click', runCommand, true);
}
