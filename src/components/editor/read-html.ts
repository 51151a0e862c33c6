/* Reads HTML that nobody has vouched for, in a document that runs and fetches nothing. */
import type { DOMParser as SchemaParser } from '@tiptap/pm/model';

interface Policy {
  createHTML(html: string): string;
}

const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
let policy: Policy | undefined;

const tag = /<[a-z](?:"[^"]*"|'[^']*'|[^"'<>])*>/gi;
const styleAttribute = /"[^"]*"|'[^']*'|(\s)style(?=\s*=)/gi;

/** A strict content policy drops and reports each style as it is parsed, so styles go through under another name. */
export const hideStyles = (html: string): string =>
  html
    .replace(/<style[\s>][^]*?<\/style>/gi, '')
    .replace(tag, (text) =>
      text.replace(styleAttribute, (match, space?: string) => (space ? `${space}data-flux-style` : match)),
    );

/** The style that `hideStyles` has put away, as it was written. */
export const hiddenStyleOf = (element: Element): string => element.getAttribute('data-flux-style') ?? '';

/** Puts the styles back, in the way that a content policy allows. */
export function restoreStyles(root: Element): void {
  for (const element of root.querySelectorAll<HTMLElement>('[data-flux-style]')) {
    if (element.style) element.style.cssText = hiddenStyleOf(element);
  }
}

/** The body of a document of its own. Only the editor's schema reads it, and none of its nodes reaches the page. */
export function readHtml(html: string): HTMLElement {
  policy ??= trustedTypes?.createPolicy('flux-editor', { createHTML: (text) => text });
  const text = `<body>${hideStyles(html)}`;
  const { body } = new DOMParser().parseFromString(policy?.createHTML(text) ?? text, 'text/html');
  restoreStyles(body);
  return body;
}

/** The blocks that ProseMirror takes for inline text, unless an extension reads them. */
const overlookedBlocks = 'tr,caption,dt,details,summary,main,nav,center,legend';

/** Keeps such blocks on lines of their own, and a row's cells apart, or `1` and `2` would be `12`. */
export function partUnknownBlocks(root: Element, { rules }: SchemaParser): void {
  const unknown = (selector: string): Element[] =>
    [...root.querySelectorAll(selector)].filter((each) => !rules.some(({ tag }) => tag && each.matches(tag)));
  for (const cell of unknown('td,th')) cell.append(' ');
  for (const block of unknown(overlookedBlocks)) {
    const line = root.ownerDocument.createElement('div');
    block.replaceWith(line);
    line.append(block);
  }
}

/** Whether the markup has anything that could run as code. When in doubt, it has. */
export function canRunCode(body: HTMLElement): boolean {
  const isActive = ({ name, value }: Attr): boolean =>
    /^(on|srcdoc$)/i.test(name) || /^(javascript|vbscript|data:(?!image\/))/i.test(value.replace(/[\0- ]/g, ''));
  return [...body.parentElement!.querySelectorAll('*'), body.parentElement!].some(
    (element) =>
      element instanceof HTMLFormElement ||
      /^(script|iframe|object|embed|template|noscript|svg|math|base|meta)$/.test(element.localName) ||
      [...element.attributes].some(isActive),
  );
}
