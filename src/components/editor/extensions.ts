import { Extension, type AnyExtension, type Editor } from '@tiptap/core';
import { Highlight } from '@tiptap/extension-highlight';
import { Subscript } from '@tiptap/extension-subscript';
import { Superscript } from '@tiptap/extension-superscript';
import { Table, TableCell, TableHeader, TableRow } from '@tiptap/extension-table';
import { TextAlign } from '@tiptap/extension-text-align';
import { StarterKit } from '@tiptap/starter-kit';

/** The `detail` of `flux:editor`. */
export interface Setup {
  /** Adds a Tiptap extension, in place of any that has its name. */
  registerExtension(extension: AnyExtension): void;
  registerExtensions(extensions: AnyExtension[]): void;
  enableExtension(name: string): void;
  disableExtension(name: string): void;
  /** Runs once the Tiptap editor has been made. */
  init(callback: (context: { editor: Editor }) => void): void;
}

/** Lets the page change the extensions, and gives them with what it wants run afterwards. */
export function askForExtensions(
  host: Element,
  openLink: () => boolean,
): { extensions: AnyExtension[]; callbacks: Parameters<Setup['init']>[0][] } {
  const shortcuts = Extension.create({
    name: 'fluxShortcuts',
    addKeyboardShortcuts: () => ({
      'Mod-Shift-x': ({ editor }) => editor.commands.toggleStrike?.(),
      'Mod-k': openLink,
    }),
  });
  const tables: AnyExtension[] = [Table, TableRow, TableCell, TableHeader];
  const builtIn = [
    Highlight,
    Subscript,
    Superscript,
    TextAlign.configure({ types: ['heading', 'paragraph'] }),
    shortcuts,
  ];
  const available = new Map([...builtIn, ...tables].map((each) => [each.name, each]));
  // The trailing paragraph would be an edit that the user has not made.
  const off = new Set(['trailingNode', ...tables.map(({ name }) => name)]);
  const callbacks: Parameters<Setup['init']>[0][] = [];

  const detail: Setup = {
    registerExtension(extension) {
      available.set(extension.name, extension);
      off.delete(extension.name);
    },
    registerExtensions: (extensions) => extensions.forEach(detail.registerExtension),
    enableExtension(name) {
      // A table cannot do without any of its parts.
      for (const each of name === 'table' ? tables : [{ name }]) off.delete(each.name);
    },
    disableExtension: (name) => void off.add(name),
    init: (callback) => void callbacks.push(callback),
  };
  host.dispatchEvent(new CustomEvent('flux:editor', { bubbles: true, composed: true, detail }));

  const kit = StarterKit.configure({
    link: { openOnClick: false, defaultProtocol: 'https', HTMLAttributes: { target: null, rel: null } },
    ...Object.fromEntries([...off, ...available.keys()].map((name) => [name, false])),
  });
  return { extensions: [kit, ...[...available.values()].filter(({ name }) => !off.has(name))], callbacks };
}
