import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { textOf } from '../../dom/content.js';
import { hasFocusWithin } from '../../dom/tree.js';
import { flag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $renderNow, $setState } from '../../element/hooks.js';
import { Parent, shield } from '../../element/relations.js';
import { $revealContent } from '../../forms/hooks.js';
import { $choose, $current, $key, $named, $panels, $strip } from './hooks.js';
import { panelRelation, stripRelation } from './relations.js';
import styles from './tab-panel.css';
import type { FluxTab } from './tab.js';

/**
 * What shows while the tab of the same name is selected.
 *
 * @slot - The content.
 * @csspart panel - The element that has the role of a tab panel.
 * @cssstate selected - The panel is showing.
 */
export class FluxTabPanel extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The name of its tab. With none, it goes by its position. */
  @text() name!: string;

  /** Selects its tab at first. */
  @flag() selected!: boolean;

  readonly #group = new Parent(this, panelRelation, 'flux-tab-group');

  constructor() {
    super();
    // Tabs in the content are not the group's.
    shield(this, stripRelation);
  }

  get [$key](): string {
    return this.name || String(this.#group.element?.[$panels].indexOf(this));
  }

  get #tab(): FluxTab | undefined {
    return this.#group.element?.[$strip]?.[$named](this[$key]);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.#group.notify();
  }

  /** Shows the panel at once, for a match of find-in-page or for a control that is in error. */
  [$revealContent](): void {
    const tab = this.#tab;
    if (tab && !tab.disabled) this.#group.element![$strip]![$choose](tab);
    this[$renderNow]();
  }

  protected override render(): TemplateResult {
    const group = this.#group.element;
    const tab = this.#tab;
    const shown = !group || (tab ? tab === group[$strip]?.[$current] : !group[$strip] && this.selected);
    const findable = !shown && !!tab && !tab.disabled && group.findable && 'onbeforematch' in this;
    // As after a "Next" button in it.
    if (!shown && hasFocusWithin(this)) group[$strip]?.focus();
    this[$setState]('selected', shown);
    this[$setState]('findable', findable);
    return html`<div
      part="panel"
      role=${shown ? 'tabpanel' : nothing}
      tabindex=${shown ? 0 : nothing}
      aria-label=${(shown && tab && (tab.ariaLabel || textOf(tab))) || nothing}
      hidden=${findable ? 'until-found' : nothing}
      @beforematch=${this[$revealContent]}
    ><slot></slot></div>`;
  }
}
