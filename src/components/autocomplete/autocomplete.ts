import type { CSSResultGroup } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $control, $controlAria } from '../../a11y/hooks.js';
import { isComposing } from '../../dom/composing.js';
import { flag } from '../../element/attributes.js';
import { $afterRender, $isDisabled } from '../../element/hooks.js';
import { $commit, $createNative, $typed, $userEdited } from '../../forms/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { Entries } from '../../list/entries.js';
import { ListPopup, listPopupStyles } from '../../list/list-popup.js';
import { $expand, $renderChildren } from '../input/hooks.js';
import { FluxInput } from '../input/input.js';

/**
 * An input that suggests text. Any text is a value, and choosing a suggestion writes it in.
 *
 * @slot - The `flux-autocomplete-item` elements.
 * @fires beforetoggle - The suggestions are about to show or hide.
 * @fires toggle - The suggestions have been shown or hidden.
 * @csspart options - The panel of suggestions.
 */
export class FluxAutocomplete extends FluxInput {
  static override styles: CSSResultGroup = [FluxInput.styles, listPopupStyles];

  /** With `false`, the text hides nothing, and the page supplies the items that match. */
  @flag({ fallback: true }) filter!: boolean;

  /** Whether the user has asked for suggestions. They show whenever there are any, as when a server's arrive. */
  #wanted = false;

  readonly #suggestions: ListPopup = new ListPopup(this, {
    entries: new Entries(this),
    manual: true,
    anchor: () => this.shadowRoot!.querySelector('.box')!,
    pointer: () => this[$control],
    filters: () => this.filter,
    choose: ({ label }) => {
      const changes = label !== this.value;
      this.#want(false);
      this.value = label;
      if (changes) this[$userEdited]();
      else this[$commit]();
    },
    toggled: (open) => {
      if (!open && this.#suggestions.matches.length) this.#wanted = false;
    },
  });

  #want(wanted: boolean): void {
    this.#wanted = wanted;
    this.#follow();
  }

  #follow(): void {
    const suggestions = this.#suggestions;
    this.#wanted &&= !this[$isDisabled] && !this.readOnly;
    suggestions.query = this.value;
    suggestions.popup.toggle(this.#wanted && !!suggestions.matches.length);
  }

  override [$createNative](): HTMLInputElement {
    const input = super[$createNative]();
    // The browser's own suggestions would cover ours.
    input.autocomplete = 'off';
    input.addEventListener('click', () => this.#want(true));
    input.addEventListener('blur', () => this.#want(false));
    input.addEventListener('keydown', (event) => this.#onKeydown(event));
    return input;
  }

  #onKeydown(event: KeyboardEvent): void {
    const suggestions = this.#suggestions;
    if (isComposing(event)) return;
    if (/^Arrow(Down|Up)$/.test(event.key)) this.#want(!event.altKey || event.key === 'ArrowDown');
    if (suggestions.popup.open) suggestions.handleKey(event);
    if (event.key === 'Enter' || event.key === 'Tab') this.#want(false);
  }

  override [$typed](event: Event): void {
    super[$typed](event);
    this.#wanted = !!this.shadowRoot?.activeElement;
  }

  override [$expand](): void {
    this.focus();
    this.#want(!this.#suggestions.popup.open);
  }

  override [$controlAria](): Aria {
    return { ...super[$controlAria](), ...this.#suggestions.aria, 'aria-autocomplete': 'list' };
  }

  override [$renderChildren](): unknown {
    this.#suggestions.query = this.value;
    return this.#suggestions.render(this.label || this[$control]?.ariaLabel || translate(this, strings.showOptions));
  }

  override [$afterRender](): void {
    super[$afterRender]();
    // Opening renders, which cannot be done from inside an update.
    if (this.#wanted) queueMicrotask(() => this.#follow());
  }
}
