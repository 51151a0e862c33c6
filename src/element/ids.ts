/** The elements that a list of ids names, in the tree that `element` is in. */
export const elementsByIds = (element: Element, ids: string | null | undefined): HTMLElement[] =>
  ids?.split(/\s+/).flatMap((id) => (element.getRootNode() as Document).getElementById?.(id) ?? []) ?? [];
