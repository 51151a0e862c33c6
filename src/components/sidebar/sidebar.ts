import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { followAddress } from '../../element/address.js';
import { attribute, flag, normalize, text } from '../../element/attributes.js';
import { Children } from '../../element/context.js';
import { FluxElement } from '../../element/element.js';
import { warn } from '../../element/warn.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { dismissLayers } from '../../overlay/layers.js';
import { addModal, announceModals, removeModal } from '../../overlay/modal-stack.js';
import { emitToggle } from '../../overlay/toggle-events.js';
import { readStored, store } from '../../theme/storage.js';
import { sidebarRelation } from './in-sidebar.js';
import styles from './sidebar.css';
import { onToggleRequest, sidebars, toggles } from './switchboard.js';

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
  #shown?: HTMLDialogElement;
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
    if (!open === !this.#open || (open && !this.isDrawer)) return;
    this.#change(!!open, () => {
      const dialog = this.#shown;
      this.#open = !!open;
      this.#shown = undefined;
      if (!dialog) return;
      dismissLayers();
      dialog.close();
      removeModal(dialog);
    });
  }

  /** @internal */
  get collapses(): boolean {
    return !!this.collapsible || this.stashable;
  }

  /** @internal */
  get isDrawer(): boolean {
    return this.collapses && this.#wide?.matches === false;
  }

  /** @internal */
  get isRail(): boolean {
    return this.collapsed && !this.isDrawer;
  }

  /** Opens or closes the drawer on a narrow screen, and collapses or expands the sidebar on a wide one. */
  toggle(): void {
    if (this.isDrawer) this.open = !this.open;
    else this.collapsed = !this.collapsed;
  }

  #change(opening: boolean, apply: () => void): void {
    if (!emitToggle([this], 'beforetoggle', opening)) return;
    apply();
    if (this.isConnected) this.renderNow();
    emitToggle([this], 'toggle', opening);
  }

  readonly #onResize = (): void => {
    if (!this.isDrawer) this.open = false;
    this.requestUpdate();
  };

  #watchWidth(): void {
    let width = /^([\d.]+)(px|r?em)?$/.exec(normalize(this.breakpoint))?.slice(1);
    if (!width) warn(this, `has no breakpoint="${this.breakpoint}". Use a width, such as 768 or 48rem.`);
    width ??= ['1024'];
    if (this.#wide) this.#wide.onchange = null;
    this.#wide = this.isConnected ? matchMedia(`(min-width:${width[0]}${width[1] ?? 'px'})`) : undefined;
    if (this.#wide) this.#wide.onchange = this.#onResize;
    this.#onResize();
  }

  protected override connected(): void {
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

  /** A press on the backdrop closes the drawer, and so does a link, even one to the page that is showing. */
  #onClick(event: MouseEvent): void {
    const dialog = event.currentTarget as HTMLElement;
    const { left, right } = dialog.getBoundingClientRect();
    const outside = event.target === dialog && (event.clientX < left || event.clientX > right);
    if (outside || event.composedPath().some((node) => (node as Element).matches?.('a[href]'))) this.open = false;
  }

  #onClose(event: Event): void {
    if (!(event.target as HTMLDialogElement).open) this.open = false;
  }

  protected override render(): TemplateResult {
    const label = this.ariaLabel || translate(this, strings.sidebar);
    this.setState('collapsed', this.isRail);
    this.setState('drawer', this.isDrawer);
    this.setState('open', this.#open);
    return this.isDrawer
      ? html`<dialog id="drawer" part="drawer" aria-label=${label} @click=${this.#onClick} @close=${this.#onClose}><slot></slot></dialog>`
      : html`<aside aria-label=${label}><slot></slot></aside>`;
  }

  protected override updated(): void {
    for (const part of [...this.#parts.all, ...toggles]) part.requestUpdate();
    if (!this.#open || this.#shown) return;
    addModal((this.#shown = this.byId<HTMLDialogElement>('drawer')!));
    this.#shown.showModal();
    announceModals();
  }
}
