import { controlWorks } from '../control-works.js';

/** Tiptap with the editor's extensions, in a box of the editor's size, with no toolbar and no value to keep. */
const core = `
  window.startTiptap = async (element, content) => {
    const [{ Editor }, { askForExtensions }] = await Promise.all([import('@tiptap/core'), import('../dist/components/editor/extensions.js')]);
    window.tiptap = new Editor({ element, content, extensions: askForExtensions(element, () => false).extensions });
  };`;

export default {
  name: 'Bare Tiptap',
  isPeer: true,
  imports: { core },
  works: controlWorks,
  editor: {
    start(page, content) {
      page.innerHTML = '<div style="max-height: 500px; overflow: auto; font: 14px/24px system-ui"></div>';
      window.startTiptap(page.firstElementChild, content);
    },
    tiptap: () => window.tiptap,
  },
};
