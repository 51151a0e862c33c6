import type { Entry } from '../../list/entries.js';
import { $standsIn } from '../../list/hooks.js';
import { $show } from './hooks.js';
import { runsOf } from './native-select.js';

function copy<K extends keyof HTMLElementTagNameMap>(source: Element, tag: K): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  for (const name of ['label', 'description', 'icon', 'avatar']) {
    if (source.hasAttribute(name)) made.setAttribute(name, source.getAttribute(name)!);
  }
  return made;
}

/** A plain `<option>` cannot be shown outside a native select, so a row of ours stands in while it is on show. */
export class StandIns {
  readonly container = document.createElement('div');
  #shown: readonly Entry[] = [];

  show(entries: readonly Entry[]): void {
    const plain = entries.filter(({ element }) => element instanceof HTMLOptionElement);
    if (plain.length === this.#shown.length && plain.every((entry, at) => entry === this.#shown[at])) return;
    this.#shown = plain;
    this.container.replaceChildren(
      ...runsOf(plain).flatMap((run): Element[] => {
        const rows = run.map(
          (entry) =>
            (entry.row ??= Object.assign(copy(entry.element, 'flux-select-option'), {
              label: entry.label,
              [$standsIn]: true,
            })),
        );
        if (!run[0]!.group) return rows;
        const group = copy(run[0]!.group, 'flux-select-group');
        group.append(...rows);
        group[$show](true);
        return [group];
      }),
    );
  }
}
