import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { watchContent } from '../../dom/content.js';
import { normalize } from '../../dom/normalize.js';
import { attribute, keyword, openKeyword, text } from '../../element/attributes.js';
import type { Variant } from '../../element/keywords.js';
import {
  $createNative,
  $forwardedAttributes,
  $native,
  $postedText,
  $renderField,
  $valueChanged,
} from '../../forms/hooks.js';
import { postedByNative } from '../../forms/native.js';
import { TextControlElement } from '../../forms/text-control.js';
import box from '../../patterns/input-box.css';
import styles from './textarea.css';

const cols = attribute((value) => (parseInt(value!) > 0 ? parseInt(value!) : 20));
const rows = attribute((value) => (normalize(value) === 'auto' ? 'auto' : parseInt(value!) > 0 ? parseInt(value!) : 4));

/**
 * Text of several lines. Its default is its `value` attribute, or else the text inside it.
 *
 * @attr value - The text at first and after a reset.
 * @attr {'soft' | 'hard' | 'off'} wrap - With `hard`, the form posts the line breaks that show.
 * @csspart box - The border and background around the text.
 */
export class FluxTextarea extends TextControlElement<HTMLTextAreaElement> {
  static override styles: CSSResultGroup = [TextControlElement.styles, box, styles];

  static override [$forwardedAttributes] = [...TextControlElement[$forwardedAttributes], 'wrap', 'cols'];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** The height in lines. With `auto`, it grows with the text. */
  @rows rows!: number | 'auto';

  /** With `hard`, the form posts a line break wherever the text wraps. */
  @text() wrap!: string;

  /** With `wrap="hard"`, the width of the text in characters. */
  @cols cols!: number;

  /** Which way the user can resize it. With `rows="auto"` the text decides. */
  @keyword(['vertical', 'none', 'horizontal', 'both']) resize!: 'vertical' | 'none' | 'horizontal' | 'both';

  /** The look. */
  @openKeyword('outline') variant!: Variant<'outline' | 'filled'>;

  /** The text that a script last put inside it. */
  #assigned?: string;

  /** Always `textarea`, as on the native element. */
  get type(): string {
    return 'textarea';
  }

  /** The text at first and after a reset. */
  get defaultValue(): string {
    const own = [...this.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('');
    // The parser drops a line break straight after `<textarea>`.
    return this.getAttribute('value') ?? (own === this.#assigned ? own : own.replace(/^\n/, ''));
  }

  set defaultValue(value: string) {
    // React's `defaultvalue` comes before it hydrates, when a child would be a mismatch.
    if (this.hasAttribute('value') || this.hasAttribute('defaultvalue')) this.setAttribute('value', value ?? '');
    else this.textContent = value ?? '';
  }

  /** The default text, as `defaultValue` is. */
  override get textContent(): string {
    return super.textContent;
  }

  override set textContent(text: string | null) {
    super.textContent = text;
    this.#assigned = super.textContent;
    if (this.hasUpdated) this[$valueChanged]();
  }

  override get [$postedText](): string {
    return normalize(this.wrap) === 'hard' ? postedByNative(this[$native]) : this.value;
  }

  /** The length of the value. */
  get textLength(): number {
    return this.value.length;
  }

  [$createNative](): HTMLTextAreaElement {
    watchContent(this, this);
    return document.createElement('textarea');
  }

  override get [$native](): HTMLTextAreaElement {
    const native = super[$native];
    const { defaultValue } = this;
    if (native.defaultValue !== defaultValue) native.defaultValue = defaultValue;
    return native;
  }

  protected override render(): TemplateResult {
    const { rows } = this;
    const native = this[$native];
    const grows = rows === 'auto';
    native.rows = grows ? 2 : rows;
    // An unseen copy of the text gives the box its height, so nothing is measured.
    const copy = grows ? html`<div class="copy">${this.value + ' '}</div>` : nothing;
    return this[$renderField](html`<div class="box" part="box">${native}${copy}</div>`);
  }
}
