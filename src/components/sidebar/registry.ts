/* A toggle may be anywhere on the page, so toggles and sidebars meet here. */
import { pathOf } from '../../dom/tree.js';
import type { FluxElement } from '../../element/element.js';
import { $collapses } from './hooks.js';
import type { FluxSidebar } from './sidebar.js';

export const sidebars = new Set<FluxSidebar>();
export const toggles = new Set<FluxElement>();

/** The collapsible sidebar that is nearest to a node in the tree. For the window, the first. */
export function sidebarFor(target: EventTarget): FluxSidebar | undefined {
  const paths = [...sidebars].filter((sidebar) => sidebar[$collapses]).map(pathOf);
  const shared = pathOf(target instanceof Node ? target : null).find((node) =>
    paths.some((path) => path.includes(node)),
  );
  return paths.find((path) => !shared || path.includes(shared))?.[0] as FluxSidebar | undefined;
}

export const onToggleRequest = (event: Event): void => sidebarFor(event.composedPath()[0]!)?.toggle();
