import { watchContent } from '../dom/content.js';
import { hasRendering } from '../dom/platform.js';
import type { FluxElement } from './element.js';

export const manualSlots: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

/**
 * For a host with `manualSlots`: shows the children that `isApart` picks in the slot with the id `apart`, and all
 * others in `rest`. The page need not write `slot`, and we add no attribute that a morph would take away.
 */
export function splitChildren(host: FluxElement, isApart: (child: Node) => boolean): void {
  if (!hasRendering()) return;
  watchContent(host, host);
  const children = [...host.childNodes].filter((child) => child instanceof Element || child instanceof Text);
  for (const slot of host.shadowRoot!.querySelectorAll('slot')) {
    const wanted = children.filter((child) => isApart(child) === (slot.id === 'apart'));
    const present = slot.assignedNodes();
    if (wanted.length !== present.length || wanted.some((child, at) => child !== present[at])) slot.assign(...wanted);
  }
}
