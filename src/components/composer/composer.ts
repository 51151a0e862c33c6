import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaContribution } from '../../a11y/contributed-aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { watchContent } from '../../dom/content.js';
import { isComposing } from '../../dom/composing.js';
import { swallow } from '../../dom/events.js';
import { isMatch } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { afterUpgrade, awaitsUpgrade } from '../../dom/upgrade.js';
import { flag, keyword, number, openKeyword, text } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { $afterRender, $isDisabled } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { $commit, $createNative, $native, $renderField, $validationAnchor } from '../../forms/hooks.js';
import { elementsOf, isSubmitButton } from '../../forms/members.js';
import { beginAttempt } from '../../forms/reveal.js';
import { TextControlElement } from '../../forms/text-control.js';
import { $defaultText } from '../../patterns/held-value/hooks.js';
import type { FluxEditor } from '../editor/editor.js';
import { $surroundings } from '../editor/hooks.js';
import styles from './composer.css';

/**
 * A box for writing a message, which grows with its text and submits its form.
 *
 * @slot header - What goes above the text, such as attachments.
 * @slot footer - What goes below the actions.
 * @slot input - A `flux-editor` in place of the textarea. The name and the model stay on the composer.
 * @slot actions-leading - Buttons at the start.
 * @slot actions-trailing - Buttons at the end, such as the one that sends.
 * @csspart box - The border around it all.
 */
export class FluxComposer extends withOwnEditListeners(TextControlElement<HTMLTextAreaElement>) {
  static override styles: CSSResultGroup = [TextControlElement.styles, styles];

  /** The text at first and after a reset. */
  @text({ attribute: 'value' }) defaultValue!: string;

  /** The least height in lines. It is 2, and 1 with `inline`. */
  @number({ fallback: null }) rows!: number | null;

  /** The height in lines at which it stops growing, and scrolls. */
  @number({ fallback: null }) maxRows!: number | null;

  /** Puts the actions beside the text. */
  @flag() inline!: boolean;

  /** `input` has the corners of an input. */
  @openKeyword('') variant!: Variant<'' | 'input'>;

  /** The keys that submit the form. Ctrl counts as Cmd. With `enter`, Shift and Enter make a new line. */
  @keyword(['cmd+enter', 'enter']) submit!: 'cmd+enter' | 'enter';

  /** Hides the description from the eye, and keeps it for screen readers. */
  @flag({ attribute: 'description:sr-only' }) descriptionSrOnly!: boolean;

  readonly #editorAria = new AriaContribution();

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeydown(event), true);
    for (const type of ['input', 'change']) this.addEventListener(type, (event) => this.#onEditorEvent(event), true);
  }

  /** Always `textarea`, by which bindings know how to treat it. */
  get type(): string {
    return 'textarea';
  }

  /** The present text, or with an editor its HTML. The `value` attribute is only its default. */
  override get value(): string {
    return super.value;
  }

  override set value(value: string) {
    // The editor decides, since it knows a value that is only an old one coming back.
    const editor = this.#editor;
    if (editor) editor.value = value;
    super.value = editor ? editor.value : value;
  }

  get #editor(): FluxEditor | null {
    return this.querySelector(':scope>flux-editor[slot=input],:scope>[slot=input] flux-editor');
  }

  [$createNative](): HTMLTextAreaElement {
    return document.createElement('textarea');
  }

  /** With an editor it is not shown, and still holds, validates and resets the value. */
  override get [$native](): HTMLTextAreaElement {
    const native = super[$native];
    const defaultValue = this.getAttribute('value') ?? this.#editor?.[$defaultText] ?? '';
    if (native.defaultValue !== defaultValue) native.defaultValue = defaultValue;
    return native;
  }

  override get [$validationAnchor](): HTMLElement | null {
    return this.#editor ?? super[$validationAnchor];
  }

  override focus(options?: FocusOptions): void {
    if (this.#editor) this.#editor.focus(options);
    else super.focus(options);
  }

  /** The editor's events become the composer's own. */
  #onEditorEvent(event: Event): void {
    const editor = this.#editor;
    if (event.target !== editor) return;
    event.stopPropagation();
    if (event.type === 'change') return this[$commit]();
    this[$native].value = editor!.value;
    this[$native].dispatchEvent(new Event('input'));
  }

  #onKeydown(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    const isInText = target === this[$native] || (event.target === this.#editor && isMatch(target, '[role=textbox]'));
    const sends = event.metaKey || event.ctrlKey || (this.submit === 'enter' && !event.shiftKey && !event.altKey);
    const { form } = this;
    if (event.key !== 'Enter' || !isInText || !sends || !form || isComposing(event) || event.defaultPrevented) return;
    swallow(event);
    if (event.repeat) return;
    this.#editor?.[$commit]();
    this[$commit]();
    beginAttempt(form);
    const buttons = elementsOf(form).filter(isSubmitButton);
    const button = buttons.find((each) => this.contains(each)) ?? buttons[0];
    if (button) button.click();
    else unshadowed(form).requestSubmit();
  }

  override [$afterRender](): void {
    super[$afterRender]();
    this.shadowRoot!.getElementById('description')?.classList.toggle('sr-only', this.descriptionSrOnly);
    const editor = this.#editor ?? undefined;
    if (!editor) return this.#editorAria.set();
    // An element cannot point into the shadow root of another, so the editor gets the words.
    const aria = this[$controlAria]() ?? {};
    const wordsOf = (elements: unknown): string =>
      ((elements ?? []) as Element[]).map((each) => each.textContent.trim()).join(' ');
    this.#editorAria.set(editor, {
      'aria-label': this.ariaLabel || aria['aria-label'] || wordsOf(aria['aria-labelledby']) || null,
      'aria-description': aria['aria-description'] || wordsOf(aria['aria-describedby']) || null,
      'aria-invalid': aria['aria-invalid'],
      'aria-required': this.required || null,
    });
    editor[$surroundings] = { placeholder: this.placeholder, disabled: this[$isDisabled], readOnly: this.readOnly };
    if (awaitsUpgrade(editor)) return afterUpgrade(editor, () => this.requestUpdate());
    if (editor.value.replace(/\r\n?/g, '\n') !== this.value) editor.value = this.value;
    editor.requestUpdate();
  }

  protected override render(): TemplateResult {
    const native = this[$native];
    const limit = this.maxRows ? `--_max-rows:${this.maxRows}` : '';
    native.rows = Math.max(this.rows ?? (this.inline ? 1 : 2), 1);
    watchContent(this, this);
    return this[$renderField](
      html`<div class="frame" part="box">
        <slot name="header"></slot>
        <div class="text">
          <slot name="input"></slot>
          ${this.#editor ? nothing : html`${native}<div class="copy" .style=${limit}>${this.value + ' '}</div>`}
        </div>
        <slot name="actions-leading"></slot>
        <slot name="actions-trailing"></slot>
        <slot name="footer"></slot>
      </div>`,
    );
  }
}
