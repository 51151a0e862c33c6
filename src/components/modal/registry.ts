import { pageSingleton } from '../../dom/page-singleton.js';
import { warn } from '../../dom/warn.js';
import { $openedAs } from './hooks.js';
import type { FluxModal } from './modal.js';

/** The modals on the page, in whichever shadow root. Two copies of the package share them. */
export const connectedModals = pageSingleton('modals', () => new Set<FluxModal>());

const warnOfNoModal = (name: string, asker?: Element): void =>
  warn(asker ?? 'modal()', `names no modal. Add <flux-modal name="${name}">, or mend the name.`);

/** The modal of a name. Of several, as in the rows of a table, it is the one nearest to `asker`. */
export function findModal(name: string, asker?: Element): FluxModal | undefined {
  const named = [...connectedModals].filter((each) => each.name === name);
  if (!named.length) warnOfNoModal(name, asker);
  for (let around: Element | null | undefined = named[1] && asker; around; around = around.parentElement) {
    const near = named.find((each) => around.contains(each));
    if (near) return near;
  }
  return named[0];
}

/** With the autoloader, a script may ask for a modal whose tag is still on its way. */
export function whenReady(action: () => unknown): void {
  if (document.querySelector('flux-modal:not(:defined)')) void customElements.whenDefined('flux-modal').then(action);
  else action();
}

/** When a row with no key is deleted, a morph gives its open modal the name and the content of the next row's. */
function closeNamed(name: string): void {
  const named = [...connectedModals].filter((each) => each.name === name || each[$openedAs] === name);
  if (!named.length) warnOfNoModal(name);
  for (const each of named) each.close();
}

/** Opens or closes the modal that has this `name`. */
export const modal = (name: string): { show(): void; close(): void } => ({
  show: () => whenReady(() => findModal(name)?.show()),
  close: () => whenReady(() => closeNamed(name)),
});

/** Closes every modal. */
export const modals = (): { close(): void } => ({
  close: () => [...connectedModals].reverse().forEach((each) => each.close()),
});
