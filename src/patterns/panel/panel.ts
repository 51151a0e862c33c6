import { html, type CSSResultGroup } from 'lit';
import { applyAria, type Aria } from '../../a11y/aria.js';
import { textOf } from '../../dom/content.js';
import { withDeferredRender } from '../../element/deferred-render.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $connected, $renderNow, $setState, $shouldRender } from '../../element/hooks.js';
import { adoptPageStyles } from '../../element/page-styles.js';
import { createRelation, Parent, shield, type Relation } from '../../element/relations.js';
import { fieldRelation } from '../../forms/field-parts.js';
import { $modalsInsideChanged } from '../../overlay/hooks.js';
import { holdsModal } from '../../overlay/holds-modal.js';
import type { Placement } from '../../overlay/placement.js';
import popup from '../../overlay/popup.css';
import { Popup } from '../../overlay/popup.js';
import surface from '../../overlay/surface.css';
import {
  $openFrom,
  $panelAria,
  $placement,
  $popup,
  $popupRole,
  $prepare,
  $returnFocus,
  $takeFocus,
  $toggled,
  $trigger,
} from './hooks.js';
import styles from './panel.css';

/** What opens and places a panel: a dropdown, or the area of a context menu. */
export interface Opener extends FluxElement {
  [$placement](): Placement;
  /** The element that a press on is no press outside. */
  readonly [$trigger]?: HTMLElement;
  [$returnFocus](): HTMLElement | null | undefined;
  [$toggled]?(open: boolean): void;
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
export abstract class PanelElement extends withDeferredRender(FluxElement) {
  static override styles: CSSResultGroup = [popup, surface, styles];

  /** What the trigger's `aria-haspopup` and the panel's `role` say. With none, it is a plain disclosure. */
  readonly [$popupRole]?: 'menu' | 'dialog';

  readonly [$popup]: Popup = new Popup(this, {
    panel: 'panel',
    placement: () => this.#opener![$placement](),
    owner: () => this.#opener?.[$trigger],
    returnFocus: () => this.#opener?.[$returnFocus](),
    eventTargets: () => [this, this.#opener!],
    toggled: (open) => this.#opener?.[$toggled]?.(open),
  });

  #opener?: Opener;
  #isApproached = false;

  constructor() {
    super();
    // One with an id may be the `target` of a context menu elsewhere.
    new Parent(this, panelRelation, this.id ? undefined : 'flux-dropdown');
    shield(this, fieldRelation);
  }

  /** The user has come near what opens it, so it gets its shadow root and its styles. */
  [$prepare](): void {
    if (this.hasUpdated) return;
    this.#isApproached = true;
    this[$renderNow]();
  }

  /** Opens the panel. `focus` says where the focus goes: to an end of it, to the panel itself, or nowhere. */
  [$openFrom](opener: Opener, focus?: 'first' | 'last' | 'panel'): void {
    this.#opener = opener;
    this[$popup].show();
    if (this[$popup].open && focus) this[$takeFocus](focus);
  }

  [$takeFocus](_where: 'first' | 'last' | 'panel'): void {
    (this.querySelector<HTMLElement>('[autofocus]') ?? this[$popup].panel)?.focus({ preventScroll: true });
  }

  [$panelAria](): Aria {
    const trigger = this.#opener?.[$trigger];
    const name =
      this.ariaLabel || (trigger && (trigger.ariaLabel || textOf(trigger) || trigger.getAttribute('tooltip')));
    return { role: this[$popupRole], 'aria-label': (this[$popupRole] && name) || null };
  }

  override [$connected](): void {
    adoptPageStyles(
      this,
      `${this.localName}:not(:state(open),:state(leaving),:state(holds-modal)){display:none!important}`,
    );
  }

  get [$shouldRender](): boolean {
    return this[$popup].open || this.#isApproached || this.hasUpdated || holdsModal(this);
  }

  [$modalsInsideChanged](): void {
    if (this.isConnected) this[$renderNow]();
  }

  protected override render(): unknown {
    const { open, isLeaving, whileClosed } = this[$popup];
    const isHolding = !open && holdsModal(this);
    this[$setState]('open', open);
    this[$setState]('leaving', isLeaving);
    this[$setState]('holds-modal', isHolding);
    return open || isHolding
      ? html`<div id="panel" class="surface" part="panel" popover="manual" tabindex="-1"><slot></slot></div>`
      : whileClosed;
  }

  override [$afterRender](): void {
    const { panel } = this[$popup];
    if (panel) applyAria(panel, this[$panelAria]());
  }
}
