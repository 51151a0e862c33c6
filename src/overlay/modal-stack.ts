/** The open modal dialogs, from the bottom up. All that is outside the top one is inert. */
export const openModals: HTMLDialogElement[] = [];

/** What runs after the top modal has changed. */
export const modalWatchers = new Set<() => void>();

export const topModal = (): HTMLDialogElement | undefined => openModals.at(-1);

export const announceModals = (): void => modalWatchers.forEach((watcher) => watcher());
