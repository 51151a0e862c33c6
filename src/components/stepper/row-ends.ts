import { BoxWatcher } from '../../dom/watch-boxes.js';
import type { FluxElement } from '../../element/element.js';

function endsRow(item: Element): boolean {
  const next = item.nextElementSibling;
  return !!next && next.getBoundingClientRect().top > item.getBoundingClientRect().bottom;
}

/** Marks the last step of each row, where the steps wrap. No selector can tell which that is. */
export function markRowEnds(host: FluxElement): void {
  const items = (): Element[] => [...(host.shadowRoot?.querySelectorAll('li') ?? [])];
  new BoxWatcher(host, {
    elements: items,
    read() {
      const stale = items().filter((item) => item.classList.contains('row-end') !== endsRow(item));
      return stale.length ? () => stale.forEach((item) => item.classList.toggle('row-end')) : undefined;
    },
  });
}
