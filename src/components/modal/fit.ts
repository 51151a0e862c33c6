/* A class on a modal sets limits that know nothing of the screen, and CSS cannot cap an inherited limit. */

/** The form of the width in `modal.css`, by which we know that no class has set another. */
const ownWidth = /^min\([\d.]+px, 100%\)$/;

const isLength = (limit: string): boolean => /\d/.test(limit) && !limit.startsWith('fit-content');
const capped = (limit: string): string => (isLength(limit) ? `min(${limit}, var(--_room))` : '');

/** Gives the dialog the host's limits, each capped at the screen. `written` has the host's size as it was written. */
export function fitDialog(dialog: HTMLElement, host: HTMLElement, written: CSSStyleDeclaration): void {
  const { width, height } = written;
  const { display, minWidth, maxWidth, minHeight, maxHeight } = getComputedStyle(host);
  const scrollsWhole = host.matches('[scroll=body]:not(:state(flyout))');
  // With a `max-width` of its own and no `width`, a modal grows from its usual width to hold its content.
  const grows = ownWidth.test(width) && /^[\d.]+px$/.test(maxWidth);
  // WebKit stretches the rows of a grid that should be as high as its content, until it fills the screen.
  const hugsRows = display === 'grid' && height === 'fit-content' && !parseFloat(minHeight) && !scrollsWhole;
  Object.assign(dialog.style, {
    width: grows ? 'fit-content' : '',
    minWidth: capped(grows && !parseFloat(minWidth) ? `${width}, ${maxWidth}` : minWidth),
    maxWidth: capped(maxWidth) || 'var(--_room)',
    minHeight: capped(minHeight),
    maxHeight: scrollsWhole ? '' : capped(maxHeight) || 'var(--_room)',
    alignContent: hugsRows ? 'start' : '',
  });
}
