/**
 * A table's roles have to be attributes on the tags: rows and cells have no shadow root, and tools look for the rows
 * inside the table. This writes one, and is called again when a morph has removed it.
 */
export function keep(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
