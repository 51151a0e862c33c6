import { listen } from '../../../dom/listen.js';

interface Notice {
  event: string;
  detail: { id?: string };
}

/** A toast that was sent before a redirect comes twice: with Livewire's reply, and with the next page. */
const shownToasts = new Set<string>();

export function watchToasts(): void {
  listen<CustomEvent>({ 'toast-show': ({ detail }) => detail?.id && shownToasts.add(detail.id) });
}

/** Fires the events that the server kept for this page. Their element goes, so Back does not bring them again. */
export function sendWaitingNotices(): void {
  for (const holder of document.querySelectorAll<HTMLElement>('[data-flux-notices]')) {
    holder.remove();
    for (const { event, detail } of JSON.parse(holder.dataset.fluxNotices!) as Notice[]) {
      if (!shownToasts.has(detail.id!)) dispatchEvent(new CustomEvent(event, { detail }));
    }
  }
}
