import { Sheet } from '../dom/sheet.js';

/** The one sheet that a document or a shadow root adopts when it has one of our elements in it. */
export const pageSheet = new Sheet();

const pageRules = new Set<string>();

/** Adds rules, once, for every root that has one of our elements in it. */
export function addPageRules(rules: string): void {
  if (pageRules.has(rules)) return;
  pageRules.add(rules);
  pageSheet.insert(rules, 'last');
}
