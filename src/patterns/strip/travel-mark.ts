import { hasRendering, mediaQuery } from '../../dom/platform.js';

const timing = { duration: 180, easing: 'cubic-bezier(0.3, 0, 0, 1)' };

/**
 * Moves the mark of the chosen item from one item to another. The mark is the item's own background and bottom border,
 * so that a class can change it. For the journey they are lent to its `::after`, which has `travelling-mark`.
 */
export function travelMark(from: HTMLElement, to: HTMLElement): void {
  if (!hasRendering() || mediaQuery('(prefers-reduced-motion: reduce), (forced-colors: active)')!.matches) return;
  // By the frame, both items have rendered.
  requestAnimationFrame(() => {
    const [start, end] = [from.getBoundingClientRect(), to.getBoundingClientRect()];
    if (!start.width || !end.width || start.top !== end.top) return;
    for (const earlier of [from, to].flatMap((item) => item.getAnimations({ subtree: true }))) {
      if (earlier.id === 'mark') earlier.cancel();
    }

    const { backgroundColor, boxShadow, borderBottomWidth, borderBottomColor } = getComputedStyle(to);
    const mark = {
      visibility: 'visible',
      backgroundColor,
      boxShadow,
      borderBottom: `${borderBottomWidth} solid ${borderBottomColor}`,
    };
    const away = { marginLeft: `${start.left - end.left}px`, marginRight: `${end.right - start.right}px` };
    const home = { marginLeft: '0px', marginRight: '0px' };
    const bare = { backgroundColor: 'transparent', boxShadow: 'none', borderBottomColor: 'transparent' };
    to.animate(
      [
        { ...mark, ...away },
        { ...mark, ...home },
      ],
      { ...timing, id: 'mark', pseudoElement: '::after' },
    );
    to.animate([bare, bare], { ...timing, id: 'mark' });
  });
}
