import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { hasContent, watchContent } from '../../dom/content.js';
import { flag, keyword, openKeyword } from '../../element/attributes.js';
import { $addStyles, $afterRender, $beforeRender, $isDisabled, $setState } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { renderSwallowed } from '../../element/unclosed.js';
import { $forwardAttribute, $native, $renderAbove, $renderBelow, $userEdited } from '../../forms/hooks.js';
import { valueIsAttribute } from '../../forms/native.js';
import { TextControlElement } from '../../forms/text-control.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import type { Phrase } from '../../i18n/translations.js';
import { renderIcon } from '../../icons/render.js';
import { Copier } from '../../patterns/copier.js';
import box from '../../patterns/input-box.css';
import { $showsLoading } from '../../patterns/props/hooks.js';
import { withIcons, withLeadingIcon } from '../../patterns/props/icons.js';
import { renderKbd, withKbd } from '../../patterns/props/kbd.js';
import { withLoading } from '../../patterns/props/loading.js';
import { withSize } from '../../patterns/props/size.js';
import { $expand, $format, $renderChildren } from './hooks.js';
import styles from './input.css';
import { withMask } from './masked.js';
import nativeKinds from './native-kinds.css';
import { nativeInput } from './native-input.js';
import { withTicking } from './ticking.js';

/**
 * An input of any native type, with its label, description and error if it is given them.
 *
 * @slot icon - Replaces the `icon` attribute.
 * @slot icon-leading - Another name for the `icon` slot.
 * @slot icon-trailing - Replaces the `icon:trailing` attribute. It may hold a button.
 * @csspart box - The bordered box around the native input and its icons.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 * @csspart kbd - The shortcut hint.
 * @csspart spinner - The spinner, while the input is loading.
 * @csspart action - Each of the clear, copy, view and expand buttons.
 * @csspart action-icon - The icon in such a button.
 */
export class FluxInput extends withIcons(
  withLeadingIcon(
    withKbd(withSize(withLoading(withMask(withTicking(nativeInput(TextControlElement<HTMLInputElement>)))))),
  ),
  'mini',
) {
  static override styles: CSSResultGroup = [super.styles, box, styles];

  /** The look. */
  @openKeyword('outline') variant!: Variant<'outline' | 'filled'>;

  /** Adds a button that empties the input, while it has a value. */
  @flag() clearable!: boolean;

  /** Adds a button that copies the value. */
  @flag() copyable!: boolean;

  /** Adds a button that reveals a password. */
  @flag() viewable!: boolean;

  /** Adds a button that opens the suggestions or the picker. */
  @flag() expandable!: boolean;

  /** `button` gives a button that looks like an input, as for opening a search. */
  @keyword(['input', 'button']) as!: 'input' | 'button';

  /** While a password is revealed, what ends the watch for its form being sent. */
  #viewing?: AbortController;
  #copier?: Copier;

  /** The present value. The `value` attribute is only its default. */
  override get value(): string {
    return super.value;
  }

  override set value(value: string) {
    super.value = this[$format](value);
    this.#reflectValue();
  }

  #reflectValue(): void {
    if (!valueIsAttribute(this.type)) return;
    const value = this[$native].getAttribute('value');
    if (value !== null && value !== this.getAttribute('value')) this.defaultValue = value;
  }

  override [$forwardAttribute](name: string, value: string | null): void {
    if (name === 'type') this.#stopViewing();
    const held = name === 'type' && this[$native].getAttribute('value');
    super[$forwardAttribute](name, value);
    if (name === 'type' && held !== this[$native].getAttribute('value')) this.#reflectValue();
  }

  #clear(): void {
    this.value = '';
    this.focus();
    this[$userEdited]();
  }

  /** A browser remembers what a text field sent, so the password is hidden again before its form goes. */
  #view(): void {
    if (this.#viewing) return this.#stopViewing();
    const options = { capture: true, signal: (this.#viewing = new AbortController()).signal };
    this.getRootNode().addEventListener('submit', ({ target }) => target === this.form && this.#stopViewing(), options);
    // `form.submit()` fires no `submit`.
    addEventListener('beforeunload', () => this.#stopViewing(), options);
    this[$native].type = 'text';
    this.requestUpdate();
  }

  #stopViewing(): void {
    if (!this.#viewing) return;
    this.#viewing.abort();
    this.#viewing = undefined;
    this[$native].type = this.type;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopViewing();
  }

  /** If the browser refuses, the text is at least selected. */
  async #copy(): Promise<void> {
    if (await (this.#copier ??= new Copier(this)).copy(this.value)) return;
    this.focus();
    this.select();
  }

  /** What the `expandable` button does. */
  [$expand](): void {
    this.focus();
    if (!this.readOnly) this.showPicker();
  }

  /** A keyboard has its own ways to clear and to expand, so those two buttons are no tab stops. */
  #action(name: Phrase, icon: string, action: () => unknown, tabIndex = 0): TemplateResult {
    return html`<button
      class="action"
      part="action"
      tabindex=${tabIndex}
      aria-label=${translate(this, name)}
      ?disabled=${this[$isDisabled]}
      @click=${action}
    >${renderIcon(this, icon, 'micro', 'action-icon')}</button>`;
  }

  #renderActions(): unknown {
    const [copied, viewing] = [this.#copier?.outcome === 'copied', this.#viewing];
    const canClear = this.clearable && this.value && !this.readOnly && !this[$isDisabled];
    const actions = [
      this[$showsLoading] && renderIcon(this, 'loading', 'micro', 'spinner'),
      canClear && this.#action(strings.clear, 'x-mark', this.#clear, -1),
      this.kbd && renderKbd(this.kbd),
      this.expandable && this.#action(strings.showOptions, 'chevron-down', this[$expand], -1),
      this.copyable &&
        this.#action(copied ? strings.copied : strings.copy, copied ? 'check' : 'clipboard-document', this.#copy),
      this.viewable &&
        this.#action(viewing ? strings.hidePassword : strings.showPassword, viewing ? 'eye-slash' : 'eye', this.#view),
    ];
    return actions.some(Boolean) ? actions.map((action) => action || nothing) : nothing;
  }

  /** An id does not reach out of a shadow root, so the suggestions are copied in. */
  #renderList(): Node | typeof nothing {
    const { list } = this;
    if (list) watchContent(list, this);
    return list?.cloneNode(true) ?? nothing;
  }

  protected override render(): TemplateResult {
    const { iconVariant } = this;
    const control =
      this.as === 'button'
        ? html`<button id="control" part="control" class=${this.value ? nothing : 'placeholder'} ?disabled=${this[$isDisabled]}>
            ${this.value || this.placeholder}
          </button>`
        : this[$native];
    const icon = renderIcon(this, this.icon || this.iconLeading, iconVariant);
    const trailing = renderIcon(this, this.iconTrailing, iconVariant, 'icon-trailing');
    const actions = this.#renderActions();
    const list = this.#renderList();
    watchContent(this, this);
    // Most inputs are a bare box, and each slot and template that they do without makes a long form faster.
    const hasSlots = !!this.firstElementChild;
    const start = hasSlots ? html`<slot name="icon"><slot name="icon-leading">${icon}</slot></slot>` : icon;
    const last = hasSlots ? html`<slot name="icon-trailing">${trailing}</slot>` : trailing;
    const end = actions === nothing && list === nothing && !hasSlots ? last : html`${actions}${last}${list}`;
    return html`
      ${this[$renderAbove]()}
      <div class="box" part="box">${start}${control}${end}</div>
      ${this[$renderBelow]()}
      ${this[$renderChildren]()}
    `;
  }

  /** Most inputs are plain text, and are styled faster without the rules for what the browser draws. */
  override [$beforeRender](): void {
    super[$beforeRender]();
    const isPlain = /^(text|search|tel|url|email|password|number)$/.test(this.type) && !this.hasAttribute('list');
    if (!isPlain) this[$addStyles](nativeKinds);
  }

  /** Only Firefox has a part for the filled length of a range's track. */
  override [$afterRender](): void {
    super[$afterRender]();
    if (this.type !== 'range') return;
    const [min, max] = [Number(this.min || 0), Number(this.max || 100)];
    this[$native].style.setProperty('--_filled', `${(100 * (this.valueAsNumber - min)) / (max - min) || 0}%`);
  }

  /** What becomes of the element's content. */
  [$renderChildren](): unknown {
    this[$setState]('unclosed', hasContent(this));
    return this.hasChildNodes() ? renderSwallowed() : nothing;
  }
}
