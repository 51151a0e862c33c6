import type { Editor } from '@tiptap/core';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { watchContent } from '../../dom/content.js';
import { emit } from '../../dom/events.js';
import { LateCode } from '../../dom/late-code.js';
import { hasRendering } from '../../dom/platform.js';
import { hasFocusWithin, pathOf, precedes } from '../../dom/tree.js';
import { nativeFlag, openKeyword, text } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $addStyles, $afterRender, $beforeRender, $connected, $isDisabled } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { LateEngine } from '../../element/late-engine.js';
import { Children } from '../../element/relations.js';
import { formControl } from '../../forms/form-control.js';
import { $commit, $ownLabel, $renderField } from '../../forms/hooks.js';
import { interceptInput } from '../../forms/native.js';
import { hasModifier } from '../../list/keys.js';
import { withHeldValue } from '../../patterns/held-value/held-value.js';
import { $defaultText, $heldText, $hold } from '../../patterns/held-value/hooks.js';
import { Echoes } from './echoes.js';
import styles from './editor.css';
import type { Engine } from './engine.js';
import { $engine, $isLocked, $openLink, $run, $surroundings } from './hooks.js';
import { PlainDraft } from './plain-draft.js';
import { itemRelation } from './relations.js';

const code = new LateCode(() => import('./engine.js'));

/**
 * Rich text, whose value is HTML. The server must still sanitise what it receives.
 *
 * @slot - A `flux-editor-toolbar` in place of the usual one, and a `flux-editor-content`.
 * @attr value - The HTML at first and after a reset, in place of a `flux-editor-content`.
 * @fires {CustomEvent} flux:editor - Tiptap is about to start. It bubbles, and `detail` can change the extensions.
 * @csspart box - The border around the toolbar and the text.
 * @csspart toolbar - The usual toolbar.
 * @csspart control - The text.
 * @cssprop --flux-editor-min-height - The least height of the text. It is 200px by default.
 * @cssprop --flux-editor-max-height - The height at which the text scrolls. It is 500px by default.
 */
export class FluxEditor extends withOwnEditListeners(withHeldValue(formControl(FluxElement))) {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** A hint that shows while there is no text. */
  @text() placeholder!: string;

  /** The toolbar's items, with spaces between. `|` is a separator and `~` a spacer. */
  @text() toolbar!: string;

  /** The text can be read and copied, but not edited. */
  @nativeFlag({ attribute: 'readonly' }) readOnly!: boolean;

  /** The look. */
  @openKeyword('') variant!: Variant<'' | 'borderless'>;

  /** What a composer around the editor has to say. */
  declare [$surroundings]?: { placeholder: string; disabled: boolean; readOnly: boolean };

  readonly #items = new Children<FluxEditor, FluxElement>(this, itemRelation, () => {});
  readonly #echoes = new Echoes();
  readonly #engine = new LateEngine(this, { code, when: 'approached', create: (module) => this.#create(module) });
  #text?: HTMLElement;
  #wasEditedEarly = false;
  #draft?: PlainDraft;
  /** The value before the edits that no `change` has yet reported. */
  #uncommitted?: string;

  constructor() {
    super();
    // A native label cannot point to the text.
    this.addEventListener('click', (event) => event.composedPath().includes(this[$ownLabel]!) && this.focus());
    this.addEventListener('focusout', ({ relatedTarget }) => {
      if (!pathOf(relatedTarget as Node | null).includes(this)) this.#commit();
    });
  }

  /** The HTML, which is empty when there is no text. It stays exactly as it was given until the user edits it. */
  get value(): string {
    return this[$heldText];
  }

  set value(value: string) {
    const html = String(value ?? '');
    if (this.#echoes.take(html) && hasFocusWithin(this)) return;
    if (html !== this.value) this.#forgetEdits();
    this[$hold](html);
  }

  /** Tiptap's editor, once its code has come. */
  get editor(): Editor | undefined {
    this.#showValue();
    return this.#engine.current?.editor;
  }

  override get [$defaultText](): string {
    return this.getAttribute('value') ?? this.querySelector('flux-editor-content')?.innerHTML.trim() ?? '';
  }

  get [$engine](): Engine | undefined {
    return this.#engine.current;
  }

  /** Has the engine do what the user asked for, now or when it has come. */
  [$run](action: (engine: Engine) => void): void {
    if (!this[$isLocked]) this.#engine.run(action);
  }

  override get [$isDisabled](): boolean {
    return super[$isDisabled] || !!this[$surroundings]?.disabled;
  }

  get [$isLocked](): boolean {
    return this[$isDisabled] || this.readOnly || !!this[$surroundings]?.readOnly;
  }

  /** The text has been sent, so whatever value comes next is meant. */
  [$commit](): void {
    this.#commit();
    this.#echoes.clear();
  }

  #forgetEdits(): void {
    this.#uncommitted = undefined;
    this.#echoes.clear();
    this.#endDraft();
  }

  #endDraft(): void {
    if (this.#draft) this.#textElement.replaceChildren();
    this.#draft = undefined;
  }

  #commit(): void {
    const before = this.#uncommitted;
    this.#uncommitted = undefined;
    if (before !== undefined && before !== this.value) emit(this, 'change', { bubbles: true });
  }

  #edited(html: string): void {
    this.#uncommitted ??= this.value;
    this.#echoes.add(html);
    this[$hold](html);
    emit(this, 'input', { bubbles: true, composed: true });
    if (!hasFocusWithin(this)) this.#commit();
  }

  #create({ Engine, styles }: typeof import('./engine.js')): Engine {
    const hadFocus = hasFocusWithin(this.#textElement);
    const space = this.#draft?.lastSpace;
    this.#endDraft();
    this[$addStyles](styles);
    const engine = new Engine(this, {
      mount: this.#textElement,
      html: this.value,
      edited: (html) => this.#edited(html),
      moved: () => this.#refreshItems(),
      openLink: () => this.#items.all.some((item) => (item as { [$openLink]?(): boolean })[$openLink]?.()),
    });
    if (hadFocus || this.#wasEditedEarly) engine.editor.commands.setTextSelection(engine.editor.state.doc.content.size);
    if (space) engine.type(space);
    if (hadFocus) engine.editor.view.focus();
    return engine;
  }

  #refreshItems(): void {
    for (const item of this.#items.all) item.requestUpdate();
  }

  /** What Tiptap makes editable. It is there from the start, so that it keeps the focus and its ARIA. */
  get #textElement(): HTMLElement {
    if (this.#text) return this.#text;
    const element = (this.#text = Object.assign(document.createElement('div'), { id: 'control' }));
    element.setAttribute('part', 'control');
    // The browser's `input` comes before the document has changed.
    interceptInput(element, (event) => event.stopImmediatePropagation());
    element.addEventListener('keydown', (event) => this.#keepEarlyKey(event));
    element.addEventListener('paste', (event) => this.#keepEarlyPaste(event));
    return element;
  }

  /**
   * Makes an edit when the engine has come. By then the user may be elsewhere, so it must not take the focus. If the
   * fetch fails, `plain` is typed in its place.
   */
  #keepEarly(event: Event, plain: string, edit: (engine: Engine) => void): void {
    event.preventDefault();
    this.#wasEditedEarly = true;
    this[$run](edit);
    if (!this[$isLocked]) void code.load(this).then((module) => module || this.#typePlain(plain));
  }

  #typePlain(typed: string): void {
    const draft = (this.#draft ??= new PlainDraft(this.value));
    draft.type(typed);
    this.#textElement.replaceChildren(
      Object.assign(document.createElement('div'), { className: 'draft', textContent: draft.text }),
    );
    if (draft.html !== this.value) this.#edited(draft.html);
  }

  #keepEarlyKey(event: KeyboardEvent): void {
    const { key } = event;
    if (this.#engine.current || hasModifier(event) || !/^(Enter|Backspace|.)$/u.test(key)) return;
    this.#keepEarly(event, { Enter: '\n', Backspace: '\b' }[key] ?? key, (engine) => {
      const { commands, state } = engine.editor;
      const { to } = state.selection;
      if (key === 'Enter') commands.splitBlock();
      else if (key === 'Backspace') commands.deleteRange({ from: to - 1, to });
      else engine.type(key);
    });
  }

  #keepEarlyPaste(event: ClipboardEvent): void {
    if (this.#engine.current) return;
    const [html, text = ''] = ['text/html', 'text/plain'].map((type) => event.clipboardData?.getData(type));
    this.#keepEarly(event, text, ({ editor: { view } }) => (html ? view.pasteHTML(html) : view.pasteText(text)));
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    if (!this[$isDisabled] && this.isConnected) this.#engine.current?.editor.view.focus();
  }

  override formResetCallback(): void {
    this.#forgetEdits();
    super.formResetCallback();
  }

  override [$connected](): void {
    super[$connected]();
    // A test runner's DOM has no selection or layout for Tiptap to work with.
    if (!hasRendering()) return;
    // The fetch runs while the toolbar is being built, and the engine starts once there is a place for it.
    void code.load(this);
    queueMicrotask(() => this.#engine.start());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Tiptap's view listens on the document.
    this.#engine.current?.unmount();
  }

  #showValue(): void {
    const engine = this.#engine.current;
    if (engine?.isMounted && engine.html !== this.value) engine.load(this.value);
  }

  override [$beforeRender](): void {
    super[$beforeRender]();
    if (!this.isConnected) return;
    this.#engine.current?.mount();
    this.#showValue();
    const editor = this.#engine.current?.editor;
    if (editor?.isEditable === this[$isLocked]) editor.setEditable(!this[$isLocked], false);
  }

  override [$afterRender](): void {
    super[$afterRender]();

    this.#engine.current?.announce();
    this.#refreshItems();
  }

  get #placeholder(): string {
    return this.placeholder || (this[$surroundings]?.placeholder ?? '');
  }

  override [$controlAria](): Aria {
    return {
      ...super[$controlAria](),
      role: 'textbox',
      tabindex: this[$isDisabled] ? null : 0,
      'aria-multiline': true,
      'aria-placeholder': this.#placeholder || null,
      'aria-readonly': (this[$isLocked] && !this[$isDisabled]) || null,
      'aria-required': this.required || null,
      'aria-disabled': this[$isDisabled] || null,
    };
  }

  protected override render(): TemplateResult {
    const toolbar = this.querySelector('flux-editor-toolbar');
    const content = this.querySelector('flux-editor-content');
    const doc = this.#engine.current?.editor.state.doc;
    const isBare = doc
      ? doc.childCount === 1 && doc.firstChild!.type.name === 'paragraph' && doc.content.size === 2
      : !this.value;
    watchContent(this, this);
    return this[$renderField](
      html`<div class="frame" part="box">
        <slot></slot>
        ${toolbar ? nothing : html`<flux-editor-toolbar part="toolbar" items=${this.toolbar}></flux-editor-toolbar>`}
        <div class="text ${toolbar && content && precedes(content, toolbar) ? 'first' : ''}">
          ${isBare && this.#placeholder ? html`<div class="placeholder" aria-hidden="true">${this.#placeholder}</div>` : nothing}
          ${this.#textElement}
        </div>
      </div>`,
    );
  }
}
