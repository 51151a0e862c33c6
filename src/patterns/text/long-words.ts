import { watchContent } from '../../dom/content.js';

export const hasLongWord = ({ textContent }: Element): boolean =>
  textContent.length >= 16 && /\S{16}/.test(textContent);

/**
 * Lets the element's text break within a word, while it has one that is long enough to push a layout apart. Were that
 * always allowed, a wide neighbour in a flex row or a table would squeeze short words onto two lines.
 */
export function breakLongWords(element: Element): void {
  const requestUpdate = (): void => {
    const { style } = element.shadowRoot!.querySelector('slot')!;
    style.overflowWrap = hasLongWord(element) ? 'anywhere' : '';
  };
  watchContent(element, { requestUpdate });
  requestUpdate();
}
