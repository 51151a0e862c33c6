import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { relayFocus } from '../../a11y/focus-events.js';
import { emitEdit } from '../../dom/events.js';
import { slottedPath, takesKeys } from '../../dom/inner-control.js';
import { groupBy, isVisible } from '../../dom/platform.js';
import { flag, keyword, openKeyword, text } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { manualSlots, splitChildren } from '../../element/manual-slots.js';
import { Children, Parent } from '../../element/relations.js';
import { FocusKeeper } from '../../list/focus-keeper.js';
import { itemForKey } from '../../list/keys.js';
import strip from '../../patterns/strip/strip.css';
import { Strip } from '../../patterns/strip/strip.js';
import { $choose, $current, $key, $mark, $marked, $named, $panels, $show } from './hooks.js';
import { stripRelation, tabRelation } from './relations.js';
import type { FluxTab } from './tab.js';
import styles from './tabs.css';

/**
 * A strip of tabs. It binds like a control, and works with or without panels.
 *
 * @slot - The tabs.
 * @attr {string} value - The name of the tab that is selected at first.
 * @attr {string} aria-label - The name of the strip.
 * @fires input - The user has selected another tab.
 * @fires change - The same, straight after `input`.
 * @csspart list - The element that has the role of a tab list.
 */
export class FluxTabs extends withOwnEditListeners(FluxElement) {
  static override styles: CSSResultGroup = [strip, styles];
  static override shadowRootOptions = manualSlots;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** The look. */
  @openKeyword('default') variant!: Variant<'default' | 'segmented' | 'pills'>;

  /** The height. */
  @keyword(['base', 'sm']) size!: 'base' | 'sm';

  /** Tabs that do not fit always scroll sideways. This shows a scrollbar, in place of fading the edges. */
  @flag() scrollable!: boolean;

  /** Fades the edge beyond which there are more tabs. */
  @flag({ attribute: 'scrollable:fade' }) scrollableFade!: boolean;

  /** `hide` hides the scrollbar. */
  @keyword(['', 'hide'], { attribute: 'scrollable:scrollbar' }) scrollableScrollbar!: '' | 'hide';

  /** The name of the tab that is selected at first. */
  @text({ attribute: 'value' }) defaultValue!: string;

  readonly #tabs = new Children(this, tabRelation, () => {
    this.#byName = undefined;
    this.requestUpdate();
  });
  readonly #group = new Parent(this, stripRelation);
  /** Each panel asks for its tab and for the selected one, so those are looked for once. */
  #byName?: Map<string, FluxTab>;
  #firstSelected?: FluxTab;
  #value = '';
  /** A value stands for a tab that is yet to come, but not for one that has gone. */
  #awaitsTab = false;
  /** The tab that the page last marked as `selected`. */
  #marked?: FluxTab;
  readonly #strip = new Strip(this);

  constructor() {
    super();
    this.addEventListener('keydown', this.#onKeydown);
    relayFocus(this);
    new FocusKeeper(
      this,
      () => this.#selectable,
      () => this.#tabs.all.find((tab) => tab.action),
    );
  }

  /** The name of the selected tab. A tab with no name goes by its position, from 0. */
  get value(): string {
    return (this.#awaitsTab && this.#value) || this.#nameOf(this[$current]) || this.defaultValue;
  }

  set value(value: string) {
    this.#value = String(value ?? '');
    this.#awaitsTab = true;
    this.requestUpdate();
  }

  get #selectable(): FluxTab[] {
    return this.#tabs.all.filter((tab) => !tab.action);
  }

  get #firstEnabled(): FluxTab | undefined {
    return this.#tabs.all.find((tab) => !tab.action && !tab.disabled);
  }

  /** The first tab of a name. */
  [$named](name?: string): FluxTab | undefined {
    if (!this.#byName) {
      const tabs = this.#selectable;
      this.#byName = new Map(tabs.map((tab, at) => [tab.name || String(at), tab] as const).reverse());
      this.#firstSelected = tabs.find((tab) => tab.selected);
    }
    return this.#byName.get(name!);
  }

  #nameOf(tab?: FluxTab): string {
    return tab ? tab.name || String(this.#selectable.indexOf(tab)) : '';
  }

  /** The selected tab. A value may come before its tab does, and until then the markup decides. */
  get [$current](): FluxTab | undefined {
    const marked = this.#marked;
    return (
      this[$named](this.#value) ??
      (marked?.selected && !marked.action && this.#tabs.all.includes(marked) ? marked : undefined) ??
      this[$named](this.defaultValue) ??
      this.#firstSelected ??
      this[$named](this.#group.element?.[$marked]?.[$key]) ??
      this.#firstEnabled
    );
  }

  /** The user's choice. */
  [$choose](tab: FluxTab): void {
    const before = this.value;
    this.value = this.#nameOf(tab);
    if (this.value !== before) emitEdit(this);
  }

  /** The page's choice. It is not kept by name, since a morph may be about to rename the tab. */
  [$mark](tab?: FluxTab): void {
    this.#marked = tab;
    this.value = '';
  }

  /** Focuses the selected tab. */
  override focus(options?: FocusOptions): void {
    this[$current]?.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'value' && old !== value) this[$mark]();
  }

  #onKeydown(event: KeyboardEvent): void {
    const tabs = this.#selectable.filter((tab) => !tab.disabled && isVisible(tab));
    const from = tabs.find((tab) => event.composedPath().includes(tab));
    const to =
      from && !slottedPath(event, from).some(takesKeys) && itemForKey(event, tabs, from, { axis: 'horizontal' });
    if (!to) return;
    to.focus();
    to.click();
  }

  protected override render(): TemplateResult {
    // A button that is no tab may not be inside the list.
    return html`
      <div part="list" role="tablist" aria-label=${this.ariaLabel ?? nothing}><slot></slot></div>
      <slot id="apart"></slot>
    `;
  }

  override [$afterRender](): void {
    splitChildren(this, (child) => !!(child as FluxTab).action);
    const current = this[$current];
    this.#awaitsTab &&= !this[$named](this.#value);
    const stop = current?.disabled ? this.#firstEnabled : current;
    const all = this.#group.element?.[$panels] ?? [];
    const panels = groupBy(all, (panel) => this[$named](panel[$key]));
    for (const panel of all) panel.requestUpdate();
    for (const tab of this.#tabs.all) tab[$show](tab === current, tab === stop, panels.get(tab));

    this.#strip.show(this, current, this.variant !== 'pills');
  }
}
