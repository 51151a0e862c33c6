import { $internals } from '../../element/hooks.js';

/** The link inside one of our elements that an event passed through, and that element. */
export function linkOf(event: Event): { link: HTMLAnchorElement; host: Element } | undefined {
  const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
  const host = (link?.getRootNode() as ShadowRoot | undefined)?.host;
  return link?.href && host && $internals in host ? { link, host } : undefined;
}

/** Gives `to` the attributes of `from` whose names match, and no others that do. */
export function copyAttributes(from: Element, to: Element, names: RegExp): void {
  for (const name of to.getAttributeNames()) if (names.test(name)) to.removeAttribute(name);
  for (const { name, value } of from.attributes) if (names.test(name)) to.setAttribute(name, value);
}
