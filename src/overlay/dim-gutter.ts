/*
 * While a modal locks the page, a gutter holds the place of the scrollbar. No backdrop covers that, and only the root's
 * background colour is painted there. So the root gets the dimmed colour, with the page's own as an image over it.
 */
import { Sheet } from '../dom/sheet.js';

const sheet = new Sheet();
let themeChanges: MutationObserver | undefined;

function paint(dialog: HTMLDialogElement): void {
  sheet.replace('');
  const styles = [document.documentElement, document.body].map((each) => getComputedStyle(each));
  // A picture would move.
  if (styles.some(({ backgroundImage }) => backgroundImage !== 'none')) return;

  const page = styles.map((style) => style.backgroundColor).find((color) => color !== 'rgba(0, 0, 0, 0)') ?? 'Canvas';
  const backdrop = getComputedStyle(dialog, '::backdrop').backgroundColor;
  const alpha = /^rgba.*, ([\d.]+)\)$|\/ ([\d.]+)\)$/.exec(backdrop)?.findLast(Boolean) ?? 1;
  const dimmed = `color-mix(in srgb,${page},rgb(from ${backdrop} r g b/1) ${Number(alpha) * 100}%)`;
  sheet.replace(`@media screen{html{background:${dimmed} linear-gradient(${page} 0 0)!important}}`);
}

export function dimGutter(dialog: HTMLDialogElement): void {
  sheet.addTo(document);
  paint(dialog);
  themeChanges = new MutationObserver(() => paint(dialog));
  for (const each of [document.documentElement, document.body]) themeChanges.observe(each, { attributes: true });
}

export function restoreGutter(): void {
  themeChanges?.disconnect();
  if (themeChanges) sheet.replace('');
  themeChanges = undefined;
}
