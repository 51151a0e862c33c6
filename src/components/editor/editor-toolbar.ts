import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { $control } from '../../a11y/hooks.js';
import { watchContent } from '../../dom/content.js';
import { pathOf } from '../../dom/tree.js';
import { excerpt, warn } from '../../dom/warn.js';
import { text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $isDisabled } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { itemForKey } from '../../list/keys.js';
import type { FluxEditorButton } from './editor-button.js';
import styles from './editor-toolbar.css';
import { $isTabStop } from './hooks.js';
import { buttonRelation } from './relations.js';
import { StrandedSeparators } from './stranded-separators.js';

const usualItems = 'heading | bold italic strike | bullet ordered blockquote | link | align';
const signs: Record<string, string> = { '|': 'separator', '~': 'spacer' };

/**
 * The row of buttons of a `flux-editor`. It is one tab stop, and the arrow keys move along it.
 *
 * @slot - Items, `flux-editor-button`s and dropdowns, in place of `items`.
 */
export class FluxEditorToolbar extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The items, with spaces between. `|` is a separator and `~` a spacer. A name stands for `<flux-editor-name>`. */
  @text() items!: string;

  readonly #buttons = new Children<FluxEditorToolbar, FluxEditorButton>(this, buttonRelation, () =>
    this.#moveTabStop(),
  );
  #tabStop?: FluxEditorButton;
  #visited?: FluxEditorButton;
  #isTabStopDue = false;
  #made?: { items: string; elements: Element[] };

  constructor() {
    super();
    new StrandedSeparators(this, () => (this.firstElementChild ? [...this.children] : (this.#made?.elements ?? [])));
    // What its dropdowns and boxes say of themselves must not pass for an edit of the text.
    this.addEventListener('input', (event) => event.stopPropagation());
  }

  /** The buttons that can be used, in the order in which they show. */
  get #usable(): FluxEditorButton[] {
    const items: Node[] = [...(this.firstElementChild ? this.querySelectorAll('*') : (this.#made?.elements ?? []))];
    const placeOf = (button: Node): number => items.indexOf(pathOf(button).find((each) => items.includes(each))!);
    return this.#buttons.all
      .filter((button) => !button[$isDisabled] && !button.hidden)
      .map((button) => ({ button, place: placeOf(button) }))
      .sort((a, b) => a.place - b.place)
      .map(({ button }) => button);
  }

  [$isTabStop](button: FluxEditorButton): boolean {
    return button === this.#tabStop;
  }

  #moveTabStop(): void {
    if (this.#isTabStopDue) return;
    this.#isTabStopDue = true;
    queueMicrotask(() => {
      const [usable, before] = [this.#usable, this.#tabStop];
      this.#isTabStopDue = false;
      this.#tabStop = usable.find((each) => each === this.#visited) ?? usable[0];
      if (this.#tabStop !== before) for (const each of [before, this.#tabStop]) each?.requestUpdate();
    });
  }

  #buttonAt(event: Event): FluxEditorButton | undefined {
    return this.#buttons.all.find((button) => button[$control] === event.composedPath()[0]);
  }

  #onFocusin(event: Event): void {
    this.#visited = this.#buttonAt(event) ?? this.#visited;
    this.#moveTabStop();
  }

  #onKeydown(event: KeyboardEvent): void {
    const button = this.#buttonAt(event);
    if (button) itemForKey(event, this.#usable, button, { axis: 'horizontal' })?.focus();
  }

  #makeItems(): Element[] {
    const items = this.items.trim() || usualItems;
    if (this.#made?.items === items) return this.#made.elements;
    const elements = items
      .toLowerCase()
      .match(/[|~]|[^\s|~]+/g)!
      .flatMap((name) => {
        const tag = `flux-editor-${Object.hasOwn(signs, name) ? signs[name] : name}`;
        if (customElements.get(tag)) return document.createElement(tag);
        warn(this, `has no item "${excerpt(name)}". Use one such as "bold", or define <${excerpt(tag)}> first.`);
        return [];
      });
    this.#made = { items, elements };
    return elements;
  }

  protected override render(): TemplateResult {
    watchContent(this, this);
    return html`<div
      role="toolbar"
      aria-label=${translate(this, strings.formatting)}
      @focusin=${this.#onFocusin}
      @keydown=${this.#onKeydown}
    >${this.firstElementChild ? html`<slot></slot>` : this.#makeItems()}</div>`;
  }
}
