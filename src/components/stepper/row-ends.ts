import type { ReactiveController } from 'lit';
import { BoxWatcher } from '../../dom/watch-boxes.js';
import type { FluxElement } from '../../element/element.js';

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
    const items = this.#items;
    const boxes = items.map((item) => item.getBoundingClientRect());
    const endsRow = (at: number): boolean =>
      at + 1 < boxes.length && boxes[at + 1]!.top > boxes[at]!.bottom - 1 && !!boxes[at]!.height;
    const stale = items.filter((item, at) => item.classList.contains('row-end') !== endsRow(at));
    return stale.length ? () => stale.forEach((item) => item.classList.toggle('row-end')) : undefined;
  }
}
