/* Runs in the page: the works of `controls.js`. */
const repeat = (count, each) => Array.from({ length: count }, (_, n) => each(n)).join('');
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** About 500 words a page. */
const sentence = 'The quick brown fox <strong>jumps</strong> over the <em>lazy</em> old dog. ';
const documentOf = (pages) =>
  repeat(pages, (n) => `<h2>Page ${n}</h2>${repeat(5, () => `<p>${sentence.repeat(10)}</p>`)}`);

export function controlWorks({ controls, editor }, { page, time, timeInFrame, rest }) {
  /** From a page that has none of Tiptap's code to text that can be edited. */
  async function startEditor(pages) {
    await rest();
    return time(
      () => editor.start(page, documentOf(pages)),
      () => editor.tiptap(page),
    );
  }

  return {
    mountControls: (kind, count) => time(() => (page.innerHTML = `<form>${repeat(count, controls[kind])}</form>`)),
    startEditor,
    /** The median key, in the middle of the document. */
    async typeInEditor(pages) {
      await startEditor(pages);
      const tiptap = editor.tiptap(page);
      const { size } = tiptap.state.doc.content;
      tiptap.commands.focus((size >> 1) + 20);
      await rest();
      const times = [];
      for (const key of 'thirtykeysinthemiddleofthetext')
        times.push(await timeInFrame(() => document.execCommand('insertText', false, key)));
      if (tiptap.state.doc.content.size !== size + 30) throw new Error('The keys did not reach the editor.');
      return median(times);
    },
    /** The slowest of some keys, in 100 branches of 100 items. */
    async keyInTree() {
      const item = (label, content = '') => `<flux-tree-item label="${label}">${content}</flux-tree-item>`;
      const branches = repeat(100, (a) =>
        item(
          `Folder ${a}`,
          repeat(99, (b) => item(`File ${a}.${b}`)),
        ),
      );
      await time(() => (page.innerHTML = `<flux-tree name="f" selectable="multiple">${branches}</flux-tree>`));
      await rest(page.firstElementChild);
      const times = [];
      for (const key of ['ArrowDown', 'ArrowRight', 'ArrowDown', ' ', 'ArrowLeft', 'ArrowLeft', 'End', 'f']) {
        const event = new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true });
        times.push(await timeInFrame(() => document.activeElement.shadowRoot.activeElement.dispatchEvent(event)));
      }
      if (page.firstElementChild.value.join() !== 'File 1.0') throw new Error('The keys did not reach the tree.');
      return Math.max(...times);
    },
  };
}
