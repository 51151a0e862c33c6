/**
 * A browser's translator puts a `<font>` in place of each text node, where Lit would go on writing to a text node. This
 * puts one back, with the translated words, which stay until Lit has others to write.
 */
export function restoreTextNodes(root: ParentNode | undefined): void {
  for (let font; (font = root?.querySelector('font:not([contenteditable] *)'));) font.replaceWith(font.textContent);
}
