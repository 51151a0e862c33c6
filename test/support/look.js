/* Puts all that a user could tell about a part of the page into lines of text, so that two states can be compared. */
import { deepElements, frame, settled, until } from './wait.js';

const styles = ['color', 'background-color', 'border-color', 'border-radius', 'box-shadow', 'font', 'opacity'];
const meanings = /^(role|aria-(?!labelledby|describedby|controls|activedescendant)|href|disabled|readonly|placeholder)/;

/** The children as they are rendered, through slots and shadow roots. */
function renderedChildren(element) {
  const assigned = element.assignedNodes?.() ?? [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

function describe(element, style, scrolled) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const related = [element.ariaLabelledByElements, element.ariaDescribedByElements, element.ariaControlsElements];
  return [
    `<${element.localName}>`,
    (width || height) && [x + scrolled, y + scrollY, width, height].map(Math.round).join(),
    element.matches('input,textarea,select') && JSON.stringify([element.value, element.checked]),
    element.matches(':focus') && `focus ${element.selectionStart}-${element.selectionEnd}`,
    element.tabIndex >= 0 && !element.matches(':disabled') && 'tab stop',
    element.matches(':popover-open,:modal') && 'top layer',
    ...[...element.attributes].flatMap(({ name, value }) => (meanings.test(name) ? `${name}=${value}` : [])).sort(),
    related.map((each) => each?.length ?? 0).join('/'),
    element.localName === 'svg' && element.innerHTML.length,
    ...styles.map((property) => style.getPropertyValue(property)),
  ]
    .filter(Boolean)
    .join(' ');
}

/** How far a strip has scrolled sideways is left out of the positions in it. */
function linesOf(node, scrolled = scrollX) {
  if (node instanceof Text) return node.data.trim() || [];
  if (!(node instanceof Element)) return [];
  const style = getComputedStyle(node);
  if (style.display === 'none' || node.getAttribute('hidden') === 'until-found') return [];
  const children = node.localName === 'svg' ? [] : renderedChildren(node);
  return [describe(node, style, scrolled), ...children.flatMap((child) => linesOf(child, scrolled + node.scrollLeft))];
}

function freeze() {
  for (const root of [document, ...deepElements().flatMap((each) => each.shadowRoot ?? [])]) {
    for (const animation of root.getAnimations()) {
      if (isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
      else animation.cancel();
    }
  }
}

/** Elements that change their look when their late code comes, and how to tell that it has. */
const lateLooks = {
  'flux-calendar': ({ shadowRoot }) => shadowRoot.querySelector('table'),
  'flux-chart-pie': ({ shadowRoot }) => shadowRoot.querySelector('svg'),
  'flux-chart-svg': ({ shadowRoot }) => shadowRoot.querySelector('div'),
  'flux-kanban': ({ sortable, shadowRoot }) => !sortable || shadowRoot.querySelector('[role=status]'),
  'flux-editor': (each) => each.editor,
  'flux-flag': (each) => !each.country || !each.checkVisibility() || each.shadowRoot.querySelector('svg,img'),
  'flux-phone': (each) => each.shadowRoot.querySelector('flux-flag[country]'),
};

const isReady = (element) =>
  element.complete !== false &&
  (!Object.hasOwn(lateLooks, element.localName) || lateLooks[element.localName](element)) &&
  !(element.matches('span.icon') && !element.firstElementChild && element.checkVisibility()) &&
  !element.matches('[popover=manual]:popover-open:not([data-side])');

/** Boxes, colours, words, values, roles, focus, caret, tab stops and open overlays, once they have come to rest. */
export async function look(element) {
  await settled();
  let last;
  return until(async () => {
    await frame();
    freeze();
    const [before, lines] = [last, linesOf(element)];
    last = lines.join('\n');
    return before === last && deepElements(element).every(isReady) && lines;
  }, 'the page is at rest');
}
