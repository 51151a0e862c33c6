/* Runs in a page, and finds what is wrong with how it is laid out. */
import { deepElements } from './wait.js';

const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.parentNode?.host ?? null;
const around = (node) => (node ? [node, ...around(parentOf(node))] : []);
const nameOf = (node) => around(node).find((each) => each.localName?.startsWith('flux-'))?.localName ?? node.localName;
const isShown = (element) => {
  const boxed = around(element).find((each) => getComputedStyle(each).display !== 'contents');
  return boxed.checkVisibility({ visibilityProperty: true, opacityProperty: true, contentVisibilityAuto: true });
};
const overlap = (one, other) => ({
  left: Math.max(one.left, other.left),
  right: Math.min(one.right, other.right),
  top: Math.max(one.top, other.top),
  bottom: Math.min(one.bottom, other.bottom),
});

/** The lines of each text that shows. A font's box is taller than its letters, so each is cut to its middle. */
function lines() {
  const texts = deepElements(document.body)
    .flatMap((each) => [...each.childNodes, ...(each.shadowRoot?.childNodes ?? [])])
    .filter((node) => node instanceof Text && node.data.trim() && parentOf(node) && isShown(parentOf(node)));
  return texts.flatMap((node) => {
    const range = new Range();
    range.selectNodeContents(node);
    return [...range.getClientRects()]
      .filter(({ width }) => width > 1)
      .map(({ left, right, top, bottom, height }) => ({
        node,
        box: { left, right, top: top + height / 4, bottom: bottom - height / 4 },
      }));
  });
}

const quote = ({ node }) => `"${node.data.trim().slice(0, 24)}" in ${nameOf(node)}`;

/** Cuts the line to what shows of it, and tells whether some of it is lost: not scrolled away, and with no ellipsis. */
function cutToShown(line, onPaper) {
  let isLost = false;
  let isMeant = false;
  for (const element of around(parentOf(line.node))) {
    const { overflowX, overflowY, textOverflow, display, position } = getComputedStyle(element);
    if (element === document.body) break;
    if (!/^(contents|inline)$/.test(display) && (overflowX !== 'visible' || overflowY !== 'visible')) {
      const edges = element.getBoundingClientRect();
      isMeant ||=
        textOverflow === 'ellipsis' || edges.width <= 1 || (!onPaper && /auto|scroll/.test(overflowX + overflowY));
      const cut = overlap(line.box, edges);
      isLost ||= !isMeant && Object.keys(cut).some((side) => Math.abs(cut[side] - line.box[side]) > 1.5);
      line.box = cut;
    }
    if (position === 'fixed') break;
  }
  return isLost;
}

function textFaults(onPaper) {
  const all = lines();
  const faults = all.filter((line) => cutToShown(line, onPaper)).map((line) => `clipped: ${quote(line)}`);
  // What sticks or floats is meant to lie over other things.
  const layerOf = ({ node }) =>
    around(parentOf(node)).find((each) => /sticky|fixed/.test(getComputedStyle(each).position));
  all.forEach((line, at) => {
    for (const other of all.slice(at + 1)) {
      const { left, right, top, bottom } = overlap(line.box, other.box);
      if (other.node === line.node || right - left <= 1.5 || bottom - top <= 1.5 || layerOf(line) !== layerOf(other))
        continue;
      faults.push(`overlapping: ${quote(line)} and ${quote(other)}`);
    }
  });
  return faults;
}

const targets = 'a[href],button,input:not([type=hidden]),select,textarea,[role=combobox],[role=slider]';

function elementAt(x, y) {
  let hit = document.elementFromPoint(x, y);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(x, y)) && inner !== hit;) hit = inner;
  return hit;
}

/** Whether presses reach it over 24px each way, on itself, or on the element whose `control` it is. */
function isLargeEnough(target) {
  const { host } = target.getRootNode();
  const owner = target.id === 'control' && host ? host : target;
  // WCAG excuses a link in a run of text.
  if (getComputedStyle(owner).display === 'inline') return true;
  target.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  const { x, y, width, height } = target.getBoundingClientRect();
  const reaches = (dx, dy) => around(elementAt(x + width / 2 + dx, y + height / 2 + dy)).includes(owner);
  const spans = (at) => [-22, -17, -11, -5, 0].some((from) => at(from) && at(from + 22.5));
  return Math.min(width, height) >= 24 || (spans((dx) => reaches(dx, 0)) && spans((dy) => reaches(0, dy)));
}

function targetFaults() {
  const ours = (each) =>
    each.getRootNode() !== document && each.matches(targets) && !each.matches(':disabled,[inert] *,[aria-hidden=true]');
  return deepElements(document.body)
    .filter((each) => ours(each) && isShown(each) && !isLargeEnough(each))
    .map((each) => `small target: ${each.localName} in ${nameOf(each)}`);
}

export function screenFaults({ onPaper }) {
  const { scrollWidth, clientWidth } = document.documentElement;
  const sideways = scrollWidth > clientWidth ? [`sideways: ${scrollWidth}px in ${clientWidth}px`] : [];
  return [...new Set([...sideways, ...textFaults(onPaper), ...(onPaper ? [] : targetFaults())])];
}
