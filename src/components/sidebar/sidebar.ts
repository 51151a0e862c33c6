import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { focusFirst } from '../../a11y/focus-first.js';
import { normalize } from '../../dom/normalize.js';
import { isVisible, mediaQuery } from '../../dom/platform.js';
import { readStored, store } from '../../dom/storage.js';
import { focusedElement, hasFocusWithin, isMatch, pathOf } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import { attribute, flag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $byId, $connected, $renderNow, $setState } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { $revealContent } from '../../forms/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { ModalDialog } from '../../overlay/modal-dialog.js';
import { emitToggle } from '../../overlay/toggle-events.js';
import { followAddress } from '../../patterns/navigation/current-link.js';
import { $collapses, $isDrawer, $isRail } from './hooks.js';
import { sidebarRelation } from './in-sidebar.js';
import { onToggleRequest, sidebarFor, sidebars, toggles } from './registry.js';
import styles from './sidebar.css';

/** What is stored under this key is `collapsed` or `expanded`, in every release. Anything else reads as `expanded`. */
const key = 'flux.sidebar';

const readCollapsible = (value: string | null): boolean | 'mobile' =>
  normalize(value) === 'mobile' ? 'mobile' : value !== null && normalize(value) !== 'false';

/**
 * The column of navigation beside the page. It can become a drawer on a narrow screen, and a rail of icons on a wide
 * one. A `flux-sidebar-toggle` event, on the window or bubbling to it, does what `toggle()` does.
 *
 * @slot - The sidebar's parts, or anything.
 * @csspart drawer - The dialog that holds the content on a narrow screen.
 * @cssstate collapsed - It is a rail of icons.
 * @cssstate drawer - The screen is narrow, so it is a drawer.
 * @cssstate open - The drawer is open.
 * @fires beforetoggle - The drawer is about to open or close, or the sidebar to expand or collapse. An opening can be cancelled.
 * @fires toggle - The drawer has opened or closed, or the sidebar has expanded or collapsed.
 */
export class FluxSidebar extends FluxElement {
  static override styles: CSSResultGroup = styles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** Stays in view while the page scrolls. */
  @flag() sticky!: boolean;

  /** `mobile` makes it a drawer on a narrow screen. With no value it also collapses to icons on a wide one. */
  @attribute(readCollapsible) collapsible!: boolean | 'mobile';

  /** The older spelling of `collapsible="mobile"`. */
  @flag() stashable!: boolean;

  /** The width of screen below which it is a drawer, in `px` or `rem`. */
  @text({ fallback: '1024' }) breakpoint!: string;

  /** Whether being collapsed is remembered, in `localStorage` under `flux.sidebar`. */
  @flag({ fallback: true }) persist!: boolean;

  readonly #parts = new Children(this, sidebarRelation, () => {});
  #collapsed?: boolean;
  #open = false;
  readonly #drawer = new ModalDialog(this, { cancel: () => (this.open = false), closed: () => (this.open = false) });
  #wide?: MediaQueryList;

  constructor() {
    super();
    followAddress(this, () => (this.open = false));
  }

  /** Whether it is a rail of icons while the screen is wide. */
  get collapsed(): boolean {
    return this.collapsible === true && (this.#collapsed ??= this.persist && readStored(key) === 'collapsed');
  }

  set collapsed(collapsed: boolean) {
    if (this.collapsible !== true || !collapsed === !this.collapsed) return;
    this.#change(!collapsed, () => {
      this.#collapsed = !!collapsed;
      if (this.persist) store(key, collapsed ? 'collapsed' : 'expanded');
    });
  }

  /** Whether the drawer is open. It opens only on a narrow screen. */
  get open(): boolean {
    return this.#open;
  }

  set open(open: boolean) {
    if (!open === !this.#open || (open && !this[$isDrawer])) return;
    this.#change(!!open, () => {
      this.#open = !!open;
      this.#drawer.close();
    });
  }

  get [$collapses](): boolean {
    return !!this.collapsible || this.stashable;
  }

  get [$isDrawer](): boolean {
    return this[$collapses] && this.#wide?.matches === false;
  }

  get [$isRail](): boolean {
    return this.collapsed && !this[$isDrawer];
  }

  /** Opens or closes the drawer on a narrow screen, and collapses or expands the sidebar on a wide one. */
  toggle(): void {
    if (this[$isDrawer]) this.open = !this.open;
    else this.collapsed = !this.collapsed;
  }

  [$revealContent](): void {
    this.open = true;
  }

  #change(opening: boolean, apply: () => void): void {
    if (!emitToggle([this], 'beforetoggle', opening)) return;
    apply();
    if (this.isConnected) this[$renderNow]();
    emitToggle([this], 'toggle', opening);
  }

  readonly #onResize = (): void => {
    const changesForm = this.hasUpdated && this.isConnected && this[$isDrawer] !== !!this[$byId]('drawer');
    const focused = changesForm && [this, ...this.#toggles].some(hasFocusWithin) && focusedElement();
    if (!this[$isDrawer]) this.open = false;
    this.requestUpdate();
    if (focused) this.#keepFocus(focused);
  };

  get #toggles(): FluxElement[] {
    return [...toggles].filter((toggle) => sidebarFor(toggle) === this);
  }

  /** The focus stays on what still shows. Else it goes from a closed drawer to its toggle, or from an idle toggle into the column. */
  #keepFocus(focused: HTMLElement): void {
    this[$renderNow]();
    const own = this.#toggles;
    for (const toggle of own) toggle[$renderNow]();
    // What has just been hidden still counts as focused.
    if (this[$isDrawer]) focusFirst([pathOf(focused).includes(this) ? null : focused, ...own]);
    else focusFirst([focused, ...this.#parts.all].filter((each) => isVisible(each)));
  }

  #watchWidth(): void {
    let width = /^([\d.]+)(px|r?em)?$/.exec(normalize(this.breakpoint))?.slice(1);
    if (!width) warn(this, `has no breakpoint="${this.breakpoint}". Use a width, such as 768 or 48rem.`);
    width ??= ['1024'];
    if (this.#wide) this.#wide.onchange = null;
    this.#wide = this.isConnected ? mediaQuery(`(min-width:${width[0]}${width[1] ?? 'px'})`) : undefined;
    if (this.#wide) this.#wide.onchange = this.#onResize;
    this.#onResize();
  }

  override [$connected](): void {
    sidebars.add(this);
    addEventListener('flux-sidebar-toggle', onToggleRequest);
    this.#watchWidth();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    sidebars.delete(this);
    this.#watchWidth();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (this.#wide && old !== value) this.#watchWidth();
  }

  /** A link closes the drawer, even one to the page that is showing. */
  #onClick(event: MouseEvent): void {
    if (event.composedPath().some((node) => isMatch(node, 'a[href]'))) this.open = false;
  }

  protected override render(): TemplateResult {
    const label = this.ariaLabel || translate(this, strings.sidebar);
    this[$setState]('collapsed', this[$isRail]);
    this[$setState]('drawer', this[$isDrawer]);
    this[$setState]('open', this.#open);
    return this[$isDrawer]
      ? html`<dialog id="drawer" part="drawer" aria-label=${label} @click=${this.#onClick}><slot></slot></dialog>`
      : html`<aside aria-label=${label}><slot></slot></aside>`;
  }

  override [$afterRender](): void {
    for (const part of [...this.#parts.all, ...toggles]) part.requestUpdate();
    if (this.#open && !this.#drawer.element) this.#drawer.open(this[$byId]<HTMLDialogElement>('drawer')!);
  }
}
