import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../element/aria.js';
import { applyAria } from '../element/aria.js';
import { createRelation, Parent, shield, type Relation } from '../element/context.js';
import { FluxElement } from '../element/element.js';
import { lateRoot } from '../element/late-root.js';
import { adoptPageStyles } from '../element/page-styles.js';
import { textOf } from '../element/text.js';
import { fieldRelation } from '../forms/field-parts.js';
import surface from './surface.css';
import styles from './panel.css';
import type { Placement } from './placement.js';
import popup from './popup.css';
import { Popup } from './popup.js';

/** What opens and places a panel: a dropdown, or the area of a context menu. */
export interface Opener extends FluxElement {
  placement(): Placement;
  /** The element that a press on is no press outside. */
  readonly trigger?: HTMLElement;
  returnFocus(): HTMLElement | null | undefined;
  toggled?(open: boolean): void;
}

export const panelRelation: Relation<Opener, PanelElement> = createRelation();

/**
 * A floating panel that a `flux-dropdown` or `flux-context` opens. Classes on it style and lay out the panel.
 *
 * @attr {string} aria-label - The panel's name. It defaults to its trigger's.
 * @fires beforetoggle - It is about to open or close. An opening can be cancelled.
 * @fires toggle - It has opened or closed.
 * @csspart panel - The panel, while it is open.
 * @cssstate open - It is open.
 */
@lateRoot
export abstract class PanelElement extends FluxElement {
  static override styles: CSSResultGroup = [popup, surface, styles];

  /** @internal What the trigger's `aria-haspopup` and the panel's `role` say. With none, it is a plain disclosure. */
  readonly popupRole?: 'menu' | 'dialog';

  /** @internal */
  readonly popup: Popup = new Popup(this, {
    panel: 'panel',
    placement: () => this.#opener!.placement(),
    owner: () => this.#opener?.trigger,
    returnFocus: () => this.#opener?.returnFocus(),
    eventTargets: () => [this, this.#opener!],
    toggled: (open) => this.#opener?.toggled?.(open),
  });

  #opener?: Opener;

  constructor() {
    super();
    // One with an id may be the `target` of a context menu elsewhere.
    new Parent(this, panelRelation, this.id ? undefined : 'flux-dropdown');
    shield(this, fieldRelation);
  }

  /** @internal The user has come near what opens it. */
  prepare?(): void;

  /** @internal Opens the panel. `focus` says where the focus goes: to an end of it, to the panel itself, or nowhere. */
  openFrom(opener: Opener, focus?: 'first' | 'last' | 'panel'): void {
    this.#opener = opener;
    this.popup.show();
    if (this.popup.open && focus) this.takeFocus(focus);
  }

  /** @internal */
  protected takeFocus(_where: 'first' | 'last' | 'panel'): void {
    (this.querySelector<HTMLElement>('[autofocus]') ?? this.popup.panel)?.focus({ preventScroll: true });
  }

  /** @internal */
  protected panelAria(): Aria {
    const trigger = this.#opener?.trigger;
    const name =
      this.ariaLabel || (trigger && (trigger.ariaLabel || textOf(trigger) || trigger.getAttribute('tooltip')));
    return { role: this.popupRole, 'aria-label': (this.popupRole && name) || null };
  }

  protected override connected(): void {
    adoptPageStyles(this, `${this.localName}:not(:state(open),:state(holds-modal)){display:none!important}`);
  }

  protected override shouldUpdate(): boolean {
    return this.popup.open || this.hasUpdated || this.#holdsModal;
  }

  /** A modal that is written inside can show only while all around it is rendered. */
  get #holdsModal(): boolean {
    return !!this.querySelector('flux-modal');
  }

  protected override render(): TemplateResult | typeof nothing {
    const { open } = this.popup;
    const holdsModal = !open && this.#holdsModal;
    this.setState('open', open);
    this.setState('holds-modal', holdsModal);
    return open || holdsModal
      ? html`<div id="panel" class="surface" part="panel" popover="manual" tabindex="-1"><slot></slot></div>`
      : nothing;
  }

  protected override updated(): void {
    const { panel } = this.popup;
    if (panel) applyAria(panel, this.panelAria());
  }
}
