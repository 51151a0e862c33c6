import type { ReactiveController } from 'lit';
import { BoxWatcher } from '../../dom/watch-boxes.js';
import type { FluxElement } from '../../element/element.js';

function endsRow(item: Element): boolean {
  const next = item.nextElementSibling;
  return !!next && next.getBoundingClientRect().top > item.getBoundingClientRect().bottom;
}

/** Marks the last step of each row, where the steps wrap. No selector can tell which that is. */
export class RowEnds implements ReactiveController {
  readonly #host: FluxElement;
  readonly #boxes = new BoxWatcher(() => this.#read());

  constructor(host: FluxElement) {
    this.#host = host;
    host.addController(this);
  }

  get #items(): Element[] {
    return [...(this.#host.shadowRoot?.querySelectorAll('li') ?? [])];
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    this.#boxes.watch(this.#host.isConnected ? this.#items : []);
  }

  hostDisconnected(): void {
    this.#boxes.watch([]);
  }

  #read(): (() => void) | undefined {
    const stale = this.#items.filter((item) => item.classList.contains('row-end') !== endsRow(item));
    return stale.length ? () => stale.forEach((item) => item.classList.toggle('row-end')) : undefined;
  }
}
