/*
 * The little that our tags need from the document or shadow root around them, in one adopted sheet.
 *
 * A page's reset (`* { padding: 0 }`) beats `:host`. Rolling those properties back, with no specificity, undoes the
 * reset and still loses to any class. That has to be said in each layer where a reset may be.
 */
import { hasRendering } from '../dom/platform.js';
import { addPageRules, pageSheet } from './page-sheet.js';

const tags = new Set<string>();
/** The layers in which the reset has been undone for all of `tags`. */
let resetLayers: string[] = [];
let justSeen: Node | undefined;

/** Whether the page's root has the browser's own font, which is a serif. */
function hasNoFont(): boolean {
  const probe = document.documentElement.appendChild(document.createElement('meta'));
  probe.style.fontFamily = 'initial';
  const isInitial = getComputedStyle(probe).fontFamily === getComputedStyle(document.documentElement).fontFamily;
  probe.remove();
  return isInitial;
}

/** Only the root's scheme darkens the canvas, so a dark `body` needs colours of its own. */
const schemes =
  ':where(.dark){color-scheme:dark}:where(:root:not(.dark)>body.dark){background-color:Canvas;color:CanvasText}';

/** `preload.css` cannot tell whether the page has a font, and sets ours. This takes that back before it asks. */
function setFont(): void {
  const set = (family: string): void => pageSheet.insert(`@layer base{:where(:root){font-family:${family}}}`, 'last');
  set('revert-layer');
  pageSheet.addTo(document);
  if (hasNoFont()) set('var(--flux-font,system-ui,sans-serif)');
}

/** These rules come first in the sheet, so that the margins and padding of `addPageRules` beat them. */
function undoReset(tag: string): void {
  const named = document.querySelector<HTMLMetaElement>('meta[name=flux-reset-layer]')?.content.match(/[\w.-]+/g);
  const layers = ['base', ...(named ?? [])];
  tags.add(tag);
  const due = String(layers) === String(resetLayers) ? [tag] : [...tags];
  resetLayers = layers;
  const selectors = due.map((each) => `:where(${CSS.escape(each)})`);
  const revert = `${selectors}{margin:revert-layer;padding:revert-layer;border:revert-layer}`;
  const layered = layers.map((layer) => `@layer ${layer}{${revert}}`);
  // WebKit cannot roll back to Tailwind 4's `px-4` or `my-4`. A page with those has its reset in a layer.
  const isWebKit = CSS.supports('background:-webkit-named-image(i)');
  const unlayered = isWebKit ? `@container not style(--spacing){${revert}}` : revert;
  pageSheet.insert([...layered, unlayered].join(''), 'first');
}

/** Makes sure that the element's root has the sheet, with `rules` in it. It is safe to call on every connection. */
export function adoptPageStyles(element: Element, rules?: string): void {
  if (!hasRendering()) return;
  if (!tags.size) {
    addPageRules(`@layer base{${schemes}}`);
    setFont();
  }
  if (!tags.has(element.localName)) undoReset(element.localName);
  if (rules) addPageRules(rules);
  const root = element.getRootNode() as Document;
  // Reading a root's list of sheets is slow, and elements come in batches.
  if (root === justSeen) return;
  justSeen = root;
  queueMicrotask(() => (justSeen = undefined));
  pageSheet.addTo(root);
}

/**
 * For a wrapper with no box, whose slot inherits its margin: the first child takes that margin, so that a class such as
 * `space-y-4` on the parent still parts it from its neighbours. `between` narrows the selector, as `:state(on)>button` does.
 */
export function passMarginOn(wrapper: Element, between = '>'): void {
  adoptPageStyles(
    wrapper,
    `@layer base{:where(${wrapper.localName}${between}:first-child:not([inset])){margin:inherit}}`,
  );
}
