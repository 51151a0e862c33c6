/* What sticks below a sticky header needs its height, which a class may have set. */
import { createResizeObserver } from '../../dom/platform.js';
import { Sheet } from '../../dom/sheet.js';

/** The height that `layout.page.css` assumes, in pixels. A header of that height costs the page no restyling. */
const usualHeight = 56;

const headers = new Set<HTMLElement>();
const sheet = new Sheet();
let published = usualHeight;
let resizes: ResizeObserver | undefined;

function publish(): void {
  const height = headers.size ? Math.max(...[...headers].map((header) => header.offsetHeight)) : usualHeight;
  if (height === published) return;
  published = height;
  sheet.replace(height === usualHeight ? '' : `:where(:root,:host){--_header-height:${height}px}`);
  for (const header of headers) sheet.addTo(header.getRootNode() as Document | ShadowRoot);
}

/** Keeps `--_header-height` at the height of the tallest sticky header. */
export function followHeader(header: HTMLElement, sticks: boolean): void {
  if (sticks === headers.has(header)) return;
  // A sidebar's height depends on it, so it waits for the next frame and does not resize what is being observed.
  resizes ??= createResizeObserver(() => requestAnimationFrame(publish));
  if (sticks) {
    headers.add(header);
    resizes?.observe(header, { box: 'border-box' });
  } else {
    headers.delete(header);
    resizes?.unobserve(header);
    if (resizes) requestAnimationFrame(publish);
  }
}
