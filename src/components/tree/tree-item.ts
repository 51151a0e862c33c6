import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { isOnInnerControl } from '../../dom/inner-control.js';
import { afterDispatch } from '../../dom/events.js';
import { safeHref } from '../../dom/safe-href.js';
import { hasFocusWithin, isMatch, pathOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { flag, isOn, text } from '../../element/attributes.js';
import { withDeferredRender } from '../../element/deferred-render.js';
import { withDisabled } from '../../element/disabled.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $byId, $isDisabled, $renderNow, $setState, $shouldRender } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { renderIcon } from '../../icons/render.js';
import { emitToggle } from '../../overlay/toggle-events.js';
import indicator from '../../patterns/choice/indicator.css';
import { $showsLoading } from '../../patterns/props/hooks.js';
import { withIcon } from '../../patterns/props/icons.js';
import { withLoading } from '../../patterns/props/loading.js';
import { isItem, itemsIn, type Mark } from './branches.js';
import { $choose, $focused, $isChosen, $isTabStop, $mark, $row, $show, $tabStopMayHide } from './hooks.js';
import { itemRelation } from './relations.js';
import styles from './tree-item.css';
import type { FluxTree } from './tree.js';

const chevron = html`<svg viewBox="0 0 16 16"><path d="m6.5 4.5 3.5 3.5-3.5 3.5" /></svg>`;

/**
 * One row of a `flux-tree`, and the items below it. It does not render until its branch first opens.
 *
 * @slot - `flux-tree-item`s.
 * @slot label - Replaces the `label` attribute.
 * @slot actions - Buttons at the end, which show while the row has the pointer or the focus.
 * @attr disabled - It shows, but cannot be chosen, followed or opened.
 * @attr {boolean} expanded - Whether it is open at first.
 * @attr {boolean} selected - Whether it is chosen at first, and after a reset.
 * @fires beforetoggle - The user is about to open or close it. An opening can be cancelled.
 * @fires toggle - The user has opened or closed it. This is when to load its children.
 * @csspart row - The row.
 * @csspart icon - The icon.
 * @csspart badge - The badge.
 * @csspart indicator - The checkbox.
 * @csspart spinner - The spinner, while it is loading.
 * @csspart group - What is around its children.
 * @cssstate expanded - It is open.
 * @cssstate selected - It is chosen.
 */
export class FluxTreeItem extends withIcon(withLoading(withDisabled(withDeferredRender(FluxElement)))) {
  static override styles: CSSResultGroup = [indicator, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'expanded', 'selected', 'hidden'];
  }

  /** What the form posts. Without it, that is the label. */
  @text() value!: string;

  /** The text. */
  @text() label!: string;

  /** A count or a word at the end. */
  @text() badge!: string;

  /** Makes it a link. */
  @text() href!: string;

  /** It leads to the page that is showing. */
  @flag() current!: boolean;

  /** It can open although it has no children yet. Add them at `toggle`. */
  @flag() expandable!: boolean;

  readonly #tree = new Parent<FluxTree, FluxTreeItem>(this, itemRelation, 'flux-tree');
  #expanded?: boolean;
  #mark: Mark = false;
  #surroundings = '';

  /** Whether it is open now. The attribute is only its default. */
  get expanded(): boolean {
    return this.#expanded ?? isOn(this.getAttribute('expanded'));
  }

  set expanded(expanded: boolean) {
    this.#expanded = isOn(expanded);
    this.#toggled();
  }

  /** Whether it is chosen now. The attribute is only its default. */
  get selected(): boolean {
    return this.#tree.element?.[$isChosen](this) ?? this.hasAttribute('selected');
  }

  set selected(selected: boolean) {
    if (this.#tree.element) this.#tree.element[$choose](this, !!selected);
    else this.toggleAttribute('selected', !!selected);
  }

  get #parent(): FluxTreeItem | undefined {
    let around = this.parentElement;
    while (around && around !== this.#tree.element && !isItem(around)) around = unshadowed(around).parentElement;
    return around && isItem(around) ? around : undefined;
  }

  get #isParent(): boolean {
    return this.expandable || !!itemsIn(this).length;
  }

  get [$shouldRender](): boolean {
    const parent = this.#parent;
    return this.hasUpdated || !parent || (parent.expanded && parent[$shouldRender]);
  }

  override get [$isDisabled](): boolean {
    return super[$isDisabled] || !!(this.#parent ?? this.#tree.element)?.[$isDisabled];
  }

  get [$row](): HTMLElement | null {
    return this[$byId]('row');
  }

  /** Takes its tick from the tree. `surroundings` changes with whatever else of the tree's it shows. */
  [$mark](mark: Mark, surroundings: string): void {
    if (mark !== this.#mark || surroundings !== this.#surroundings) this.requestUpdate();
    this.#mark = mark;
    this.#surroundings = surroundings;
  }

  /** Opens or closes for the user, and tells whether it did. */
  [$show](open: boolean): boolean {
    if (open === this.expanded || !this.#isParent || this[$isDisabled] || !emitToggle([this], 'beforetoggle', open))
      return false;
    this.expanded = open;
    emitToggle([this], 'toggle', open);
    return true;
  }

  #toggled(): void {
    if (!this.expanded && this.hasUpdated && hasFocusWithin(this[$byId]('group')!)) this.focus();
    this.requestUpdate();
    if (this.hasUpdated) this.#tree.element?.[$tabStopMayHide]();
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this[$renderNow]();
    this[$row]?.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old === value) return;
    if (name === 'expanded') {
      this.#expanded = undefined;
      this.#toggled();
    } else if (/^(value|label|disabled|selected|hidden)$/.test(name)) this.#tree.notify();
  }

  /** The row is marked, since `:focus-within` may not reach it from an open menu among its actions. */
  #onFocusIn(): void {
    this[$row]!.classList.add('has-focus');
    this.#tree.element?.[$focused](this);
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    const row = this[$row]!;
    if (relatedTarget) row.classList.toggle('has-focus', pathOf(relatedTarget as Node).includes(row));
    // A control that has removed its focused part may be about to focus another.
    else queueMicrotask(() => row.classList.toggle('has-focus', hasFocusWithin(row)));
  }

  #onClick(event: Event): void {
    const tree = this.#tree.element;
    const path = event.composedPath();
    const isOnChevron = this.#isParent && path.some((each) => isMatch(each, '.chevron'));
    if (this[$isDisabled] || isOnInnerControl(event, this) || path.includes(this[$byId]('actions')!)) return;
    afterDispatch(event, () => {
      const isOnLink = path.includes(this[$byId]('link')!);
      if (isOnChevron || (!isOnLink && tree?.selectable === 'false')) this[$show](!this.expanded);
      else tree?.[$choose](this);
    });
  }

  override [$afterRender](): void {
    super[$afterRender]();
    if (this.expanded) for (const child of itemsIn(this)) if (!child.hasUpdated) child.requestUpdate?.();
  }

  protected override render(): TemplateResult {
    const tree = this.#tree.element;
    const isParent = this.#isParent;
    const isOpen = isParent && this.expanded;
    const isDisabled = this[$isDisabled];
    const href = this.href && !isDisabled && safeHref(this, this.href);
    const words = html`${renderIcon(this, this.icon, 'micro')}<span id="label"><slot name="label">${this.label}</slot></span>`;
    this[$setState]('expanded', isOpen);
    this[$setState]('selected', this.#mark === true);
    return html`<div
        id="row"
        part="row"
        role="treeitem"
        tabindex=${tree?.[$isDisabled] ? nothing : tree?.[$isTabStop](this) ? 0 : -1}
        aria-labelledby=${this.badge ? 'label badge' : 'label'}
        aria-owns=${isOpen ? 'group' : nothing}
        aria-expanded=${isParent ? isOpen : nothing}
        aria-selected=${tree?.selectable === 'single' ? this.#mark === true : nothing}
        aria-checked=${tree?.selectable === 'multiple' ? this.#mark : nothing}
        aria-current=${this.current ? 'page' : nothing}
        aria-disabled=${isDisabled || nothing}
        aria-busy=${this[$showsLoading] || nothing}
        @click=${this.#onClick}
        @focusin=${this.#onFocusIn}
        @focusout=${this.#onFocusOut}
      >
        <span class="chevron" aria-hidden="true">${this[$showsLoading] ? renderIcon(this, 'loading', 'micro', 'spinner') : isParent ? chevron : nothing}</span>
        ${tree?.selectable === 'multiple' ? html`<span class="indicator" part="indicator"></span>` : nothing}
        ${href ? html`<a id="link" class="words" href=${href} tabindex="-1" @focus=${() => this.focus()}>${words}</a>` : html`<span class="words">${words}</span>`}
        <slot id="actions" name="actions"></slot>
        ${this.badge ? html`<span id="badge" part="badge">${` ${this.badge}`}</span>` : nothing}
      </div>
      <div id="group" part="group" role="group" ?hidden=${!isOpen}><slot></slot></div>`;
  }
}
