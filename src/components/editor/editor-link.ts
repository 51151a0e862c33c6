import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { isComposing } from '../../dom/composing.js';
import { FluxElement } from '../../element/element.js';
import { $byId, $renderNow } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import type { FluxDropdown } from '../dropdown/dropdown.js';
import type { FluxInput } from '../input/input.js';
import styles from './editor-link.css';
import type { FluxEditor } from './editor.js';
import type { Engine } from './engine.js';
import { $engine, $openLink, $run } from './hooks.js';
import { linkAddress } from './link-address.js';
import { itemRelation } from './relations.js';

/** The editor's button that adds, changes and removes a link. Ctrl or Cmd with K opens it too. */
export class FluxEditorLink extends FluxElement {
  static override styles: CSSResultGroup = styles;

  readonly #editor = new Parent<FluxEditor, FluxElement>(this, itemRelation, 'flux-editor');
  #hasOpened = false;

  get #href(): string {
    return this.#editor.element?.[$engine]?.editor.getAttributes('link').href ?? '';
  }

  [$openLink](): boolean {
    return (this[$byId]<FluxDropdown>('dropdown')!.value = true);
  }

  #onBeforeToggle({ newState }: ToggleEvent): void {
    if (newState !== 'open') return;
    this.#hasOpened = true;
    this[$renderNow]();
    Object.assign(this[$byId]<FluxInput>('address')!, { value: this.#href, error: null });
  }

  #onToggle({ newState }: ToggleEvent): void {
    if (newState === 'open') queueMicrotask(() => this[$byId]('address')!.focus());
    else if (this.shadowRoot!.activeElement) this.#editor.element?.focus();
  }

  #finish(action: (engine: Engine) => void): void {
    this[$byId]<FluxDropdown>('dropdown')!.value = false;
    this.#editor.element?.[$run](action);
  }

  #unlink(): void {
    this.#finish((engine) => engine.run('unsetLink'));
  }

  #link(): void {
    const input = this[$byId]<FluxInput>('address')!;
    const address = linkAddress(input.value);
    if (address) this.#finish((engine) => engine.setLink(address));
    else if (input.value.trim()) input.error = translate(this, strings.enterAddress);
    else this.#unlink();
  }

  #onInput(): void {
    this[$byId]('address')!.removeAttribute('error');
  }

  #onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event)) return;
    event.preventDefault();
    this.#link();
  }

  #renderBox(): TemplateResult {
    const button = (icon: string, name: string, action: () => void): TemplateResult =>
      html`<flux-button size="sm" variant="ghost" icon=${icon} tooltip=${name} @click=${action}></flux-button>`;
    return html`<flux-input
        id="address"
        size="sm"
        inputmode="url"
        autocapitalize="off"
        placeholder="https://"
        aria-label=${translate(this, strings.linkAddress)}
        @keydown=${this.#onKeydown}
        @input=${this.#onInput}
      ></flux-input>
      ${button('check', translate(this, strings.insertLink), this.#link)}
      ${button('link-slash', translate(this, strings.removeLink), this.#unlink)}`;
  }

  protected override render(): TemplateResult {
    return html`<flux-dropdown id="dropdown" @beforetoggle=${this.#onBeforeToggle} @toggle=${this.#onToggle}>
      <flux-editor-button icon="link" class=${this.#href ? 'active' : nothing} tooltip=${translate(this, strings.link)}></flux-editor-button>
      <flux-popover>${this.#hasOpened ? this.#renderBox() : nothing}</flux-popover>
    </flux-dropdown>`;
  }
}
