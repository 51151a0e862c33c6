/* All of the editor that needs Tiptap. It loads when the first editor joins a page. */
import { Editor, type ChainedCommands } from '@tiptap/core';
import { isHistoryTransaction } from '@tiptap/pm/history';
import { DOMParser, DOMSerializer, type Node as DocumentNode, type ParseOptions, type Slice } from '@tiptap/pm/model';
import { EditorState } from '@tiptap/pm/state';
import { cleanPaste } from './clean-paste.js';
import { askForExtensions } from './extensions.js';
import { passOverUnluckyForms } from './form-walk.js';
import { canRunCode, hideStyles, partUnknownBlocks, readHtml } from './read-html.js';

export { default as styles } from './document.css';

class PasteParser extends DOMParser {
  override parseSlice(dom: Node, options?: ParseOptions): Slice {
    cleanPaste(dom as Element);
    partUnknownBlocks(dom as Element, this);
    return super.parseSlice(dom, options);
  }
}

interface Options {
  /** The element that becomes editable. */
  mount: HTMLElement;
  html: string;
  edited(html: string): void;
  /** The selection or the document has changed. */
  moved(): void;
  /** Opens the link box, and tells whether there is one. */
  openLink(): boolean;
}

export class Engine {
  readonly editor: Editor;
  /** The HTML that the document stands for. */
  html: string;
  isMounted = true;

  /** The document as it was given, and its text, which may hold more than the schema knows, but nothing that runs. */
  #given?: { doc: DocumentNode; html: string };
  readonly #mount: HTMLElement;
  /** An edit leaves most blocks as they are, so a long document is not written out again at each key. */
  readonly #written = new WeakMap<DocumentNode, string>();
  readonly #scratch = document.implementation.createHTMLDocument();
  readonly #callbacks: ((context: { editor: Editor }) => void)[];

  constructor(host: Element, { mount, html, edited, moved, openLink }: Options) {
    const { extensions, callbacks } = askForExtensions(host, openLink);
    this.#callbacks = callbacks;
    this.#mount = mount;
    this.html = html;
    passOverUnluckyForms(mount);
    this.editor = new Editor({
      element: { mount },
      extensions,
      injectCSS: false,
      editorProps: { transformPastedHTML: hideStyles },
      // Tiptap's own way of reading HTML is refused under Trusted Types.
      onBeforeCreate: ({ editor }) => {
        const { schema, options } = editor;
        options.content = this.#read(editor, html) as never;
        options.editorProps.clipboardParser = new PasteParser(schema, DOMParser.fromSchema(schema).rules);
      },
      onTransaction: moved,
      onUpdate: ({ transaction }) => {
        const before = this.html;
        this.html = this.#write(isHistoryTransaction(transaction));
        if (this.html !== before) edited(this.html);
      },
    });
  }

  mount(): void {
    if (!this.isMounted) this.editor.mount({ mount: this.#mount });
    this.isMounted = true;
  }

  /** Takes the view down. The document and its history stay. */
  unmount(): void {
    this.editor.unmount();
    this.isMounted = false;
  }

  /** Runs what the page asked for with `init`. */
  announce(): void {
    for (const callback of this.#callbacks.splice(0)) callback({ editor: this.editor });
  }

  #read(editor: Editor, html: string): DocumentNode {
    const body = readHtml(html);
    const parser = DOMParser.fromSchema(editor.schema);
    partUnknownBlocks(body, parser);
    const doc = parser.parse(body);
    this.#given = canRunCode(body) ? undefined : { doc, html };
    return doc;
  }

  #write(isUndo: boolean): string {
    const { doc, schema } = this.editor.state;
    const given = this.#given?.doc.eq(doc) ? this.#given.html : undefined;
    // What was given may show as nothing. An undo brings it back, but deleting all the text does not.
    if (this.isEmpty) return (isUndo && given) || '';
    if (given) return given;
    const serializer = DOMSerializer.fromSchema(schema);
    const write = (block: DocumentNode): string => {
      if (!this.#written.has(block)) {
        const element = serializer.serializeNode(block, { document: this.#scratch }) as Element;
        this.#written.set(block, element.outerHTML);
      }
      return this.#written.get(block)!;
    };
    return doc.children.map(write).join('');
  }

  get isEmpty(): boolean {
    const isBlank = (node: DocumentNode): boolean =>
      node.isText
        ? !node.text!.trim()
        : node.type.name === 'hardBreak' || (!node.isAtom && node.children.every(isBlank));
    return isBlank(this.editor.state.doc);
  }

  /** Shows another document, with nothing to undo. */
  load(html: string): void {
    const { view, state } = this.editor;
    this.html = html;
    view.updateState(EditorState.create({ doc: this.#read(this.editor, html), plugins: state.plugins }));
  }

  /** Runs a command at the selection and gives the text the focus. One whose extension is off does nothing. */
  run(command: string, ...values: unknown[]): void {
    const chain = this.editor.chain() as unknown as Record<
      string,
      ((...values: unknown[]) => ChainedCommands) | undefined
    >;
    this.editor.view.focus();
    chain[command]?.(...values)
      .scrollIntoView()
      .run();
  }

  /** Whether there is a step to undo or redo. */
  canRun(command: 'undo' | 'redo'): boolean {
    return !!this.editor.can()[command]?.();
  }

  /** Types text at the selection. */
  type(text: string): void {
    const { view, state } = this.editor;
    view.dispatch(state.tr.insertText(text));
  }

  /** Links the selection, or the link that the caret is in. With neither, the address is put in as a link. */
  setLink(href: string): void {
    const { editor } = this;
    editor.view.focus();
    if (editor.state.selection.empty && !editor.isActive('link')) {
      const link = { type: 'text', text: href.replace(/^mailto:/, ''), marks: [{ type: 'link', attrs: { href } }] };
      editor.commands.insertContent(link);
    } else editor.chain().extendMarkRange('link').setLink({ href }).run();
  }
}
