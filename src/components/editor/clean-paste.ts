/* Makes what word processors and web pages put on the clipboard into plain structure. */
import { hiddenStyleOf, restoreStyles } from './read-html.js';

/** Word writes a list as paragraphs, each with its level in a style and its bullet or number as text. */
function rebuildWordLists(root: Element): void {
  let open: { list: Element; id: string }[] = [];
  for (const paragraph of root.querySelectorAll('p')) {
    const [, id, level] = /mso-list:\s*(l\d+)\s+level(\d)/i.exec(hiddenStyleOf(paragraph)) ?? [];
    if (!id) continue;
    const marker = [...paragraph.querySelectorAll('*')].find((each) => /mso-list:\s*ignore/i.test(hiddenStyleOf(each)));
    const sign = marker?.textContent.trim() ?? '';
    const kind = /^\(?([\d.]+|[a-z]+[.)]|\d+\))$/i.test(sign) ? 'ol' : 'ul';
    marker?.remove();

    if (paragraph.previousElementSibling !== open[0]?.list) open = [];
    const depth = Math.min(+level!, open.length + 1);
    const sibling = open[depth - 1];
    open = open.slice(0, sibling?.list.localName === kind && sibling.id === id ? depth : depth - 1);
    if (open.length < depth) {
      const list = root.ownerDocument.createElement(kind);
      if (/^\d+[.)]$/.test(sign)) list.setAttribute('start', String(parseInt(sign)));
      if (open.length) open.at(-1)!.list.lastElementChild!.append(list);
      else paragraph.before(list);
      open.push({ list, id });
    }
    open.at(-1)!.list.appendChild(root.ownerDocument.createElement('li')).append(paragraph);
  }
}

/** Mends pasted markup in place. What was copied from an editor of this kind keeps its alignment. */
export function cleanPaste(root: Element): void {
  restoreStyles(root);
  if (root.matches('[data-pm-slice]') || root.querySelector('[data-pm-slice]')) return;
  rebuildWordLists(root);
  for (const element of root.querySelectorAll<HTMLElement>('[data-flux-style]')) {
    element.style?.removeProperty('text-align');
    // The line under a link and the weight of a heading are the look of that page, and no marks of the text.
    if (element.closest('a')) element.style?.removeProperty('text-decoration');
    if (element.closest('h1,h2,h3,h4,h5,h6')) element.style?.removeProperty('font-weight');
  }
  for (const link of root.querySelectorAll('a')) {
    for (const name of ['class', 'target', 'rel']) link.removeAttribute(name);
  }
}
