import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { focusable } from '../../a11y/focusable.js';
import { $controlAria } from '../../a11y/hooks.js';
import { emit, emitEdit } from '../../dom/events.js';
import { flag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { Parent } from '../../element/relations.js';
import { renderSwallowed } from '../../element/unclosed.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import box from '../../patterns/input-box.css';
import { withIcon } from '../../patterns/props/icons.js';
import styles from './command-input.css';
import { $clear, $close, $items, $list } from './hooks.js';
import { commandRelation } from './relation.js';

/**
 * The search box of a `flux-command`.
 *
 * @fires input - The user has changed the query.
 * @fires change - The user has finished a change.
 * @csspart control - The native input.
 * @csspart icon - The icon.
 * @csspart clear - The button that clears the query.
 * @csspart close - The button that closes the modal.
 * @attr icon - The icon before the query.
 */
export class FluxCommandInput extends withIcon(focusable(FluxElement), 'magnifying-glass') {
  static override styles: CSSResultGroup = [box, styles];

  /** A hint that shows while nothing is typed. It also names the box, unless `aria-label` does. */
  @text() placeholder!: string;

  /** Adds a button that clears the query. */
  @flag() clearable!: boolean;

  /** Adds a button that closes the modal around the command. */
  @flag() closable!: boolean;

  /** The name that htmx sends the query under. No form posts it. */
  @text() name!: string;

  readonly #command = new Parent(this as FluxElement, commandRelation, 'flux-command');
  readonly #input = Object.assign(document.createElement('input'), {
    id: 'control',
    autocomplete: 'off',
    spellcheck: false,
  });

  constructor() {
    super();
    const input = this.#input;
    input.setAttribute('part', 'control');
    input.addEventListener('input', () => this.#command.notify());
    input.addEventListener('change', (event) => emit(this, 'change', event));
    input.addEventListener('keydown', (event) => this.#command.element?.[$list].handleKey(event));
  }

  /** The query. */
  get value(): string {
    return this.#input.value;
  }

  set value(query: string) {
    if (query !== this.value) this.#input.value = query ?? '';
    this.#command.notify();
  }

  /** Empties the query, as the user might. */
  [$clear](): void {
    this.#command.element?.[$list].restart();
    if (!this.value) return;
    this.value = '';
    emitEdit(this);
  }

  override [$controlAria](): Aria {
    const command = this.#command.element;
    const items = command?.[$list].matches.length && command[$items];
    return {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-expanded': !!items,
      'aria-controls': items ? [items] : null,
      'aria-label': this.placeholder || translate(this, strings.search),
    };
  }

  protected override render(): TemplateResult {
    this.#input.placeholder = this.placeholder;
    const button = (name: 'clear' | 'close', icon: string, press: () => void): TemplateResult =>
      html`<button class="action" part=${name} aria-label=${translate(this, name === 'clear' ? strings.clear : strings.close)} @click=${press}>
        ${renderIcon(this, icon, 'mini', `${name}-icon`)}
      </button>`;
    const clear = (): void => {
      this[$clear]();
      this.focus();
    };
    return html`
      ${renderIcon(this, this.icon)}
      ${this.#input}
      ${this.clearable && this.value ? button('clear', 'x-circle', clear) : nothing}
      ${this.closable ? button('close', 'x-mark', () => this.#command.element?.[$close]()) : nothing}
      ${renderSwallowed()}
    `;
  }
}
