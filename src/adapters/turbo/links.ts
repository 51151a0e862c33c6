/* Turbo reads a link's settings from the `<a>`, which in our elements is inside a shadow root. */
import { copyAttributes, linkOf } from '../../patterns/pressable/inner-link.js';

function copySettings(host: Element, link: HTMLAnchorElement, names: RegExp): void {
  copyAttributes(host, link, names);
  const frame = host.closest('turbo-frame');
  if (frame) link.dataset.turboFrame ??= frame.getAttribute('target') ?? frame.id;
}

export function prepareClick(event: Event): void {
  const { link, host } = linkOf(event) ?? {};
  if (!link || !host) return;
  copySettings(host, link, /^data-turbo-/);

  // Turbo looks for the link from what was clicked, and through a slot only from the slot's own children.
  const [clicked] = event.composedPath();
  if (clicked === link || !(clicked instanceof Element)) return;
  const value = (selector: string): Element | null =>
    Element.prototype.closest.call(clicked, selector) ?? (selector.startsWith('a[href]') ? link : null);
  Object.defineProperty(clicked, 'closest', { value, configurable: true });
  setTimeout(() => Reflect.deleteProperty(clicked, 'closest'));
}

const hovered = new WeakSet<Element>();

/** Turbo prefetches only for a link that the document sees the mouse enter, so one stands in for that moment. */
export function prefetchOnHover(event: Event): void {
  const { link, host } = linkOf(event) ?? {};
  if (!link || !host || hovered.has(link)) return;
  hovered.add(link);
  const place = event.target as Element;
  const standIn = Object.assign(document.createElement('a'), { hidden: true });
  copyAttributes(link, standIn, /^(href|target|download)$/);
  copySettings(host, standIn, /^data-/);
  const tell = (type: string): void => {
    place.after(standIn);
    standIn.dispatchEvent(new MouseEvent(type));
    standIn.remove();
  };
  tell('mouseenter');
  const leave = (): void => {
    hovered.delete(link);
    tell('mouseleave');
  };
  link.addEventListener('mouseleave', leave, { once: true });
}
