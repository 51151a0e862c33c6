import { noChange, nothing, type ReactiveController } from 'lit';
import { LateCode } from '../dom/late-code.js';
import { hasRendering, togglePopover } from '../dom/platform.js';
import { hasFocusWithin, pathOf } from '../dom/tree.js';
import type { FluxElement } from '../element/element.js';
import { $renderNow } from '../element/hooks.js';
import { Exit } from './exit.js';
import { addLayer, dismissLayers, removeLayer, type Layer } from './layers.js';
import { holdsModal } from './holds-modal.js';
import { placeIfRoom, type Placement } from './placement.js';
import { emitToggle } from './toggle-events.js';

export interface PopupOptions {
  /** The id of the `popover="manual"` element that the host renders while `open` is true. */
  panel: string;
  placement(): Placement;
  /** What opens the popup. A press on it is not a press outside. The host is the default. */
  owner?(): Element | undefined;
  /** What takes the focus if it is inside when the popup closes. */
  returnFocus?(): HTMLElement | null | undefined;
  /** What fires `beforetoggle` and `toggle`. The host is the default. */
  eventTargets?(): EventTarget[];
  /** Runs after each opening and closing, before `toggle`. */
  toggled?(open: boolean): void;
  passive?: boolean;
}

const placing = new LateCode(() => import('./place.js'), 'the code that places menus');

/** Fetches the placing code. Call it when the user nears a trigger, so that the first opening does not wait. */
export const loadPlacement = (): Promise<unknown> =>
  hasRendering() ? placing.load('flux-elements') : Promise.resolve();

/** Opens, places and dismisses a panel in the top layer. A closed one measures nothing and listens to nothing. */
export class Popup implements ReactiveController, Layer {
  open = false;
  readonly passive?: boolean;
  protected readonly host: FluxElement;
  readonly #options: PopupOptions;
  readonly #exit = new Exit();
  #stopPlacing?: () => void;

  constructor(host: FluxElement, options: PopupOptions) {
    this.host = host;
    this.#options = options;
    this.passive = options.passive;
    host.addController(this);
  }

  get panel(): HTMLElement | null {
    return this.host.shadowRoot?.getElementById(this.#options.panel) ?? null;
  }

  /** Whether it has closed, and is still fading out. */
  get isLeaving(): boolean {
    return this.#exit.isRunning;
  }

  /** What the host renders in place of the panel while `open` is false. A panel that is leaving stays as it was. */
  get whileClosed(): typeof noChange | typeof nothing {
    return this.isLeaving ? noChange : nothing;
  }

  owns(path: readonly EventTarget[]): boolean {
    return path.includes(this.host) || path.includes(this.#options.owner?.() as Element);
  }

  show(): void {
    if (this.open || !this.host.isConnected || !this.#announce('beforetoggle', true)) return;
    if (!this.passive) dismissLayers(pathOf(this.#options.owner?.() ?? this.host));
    if (this.isLeaving) {
      this.#exit.finish();
      this.host[$renderNow]();
    }
    this.open = true;
    this.host[$renderNow]();
    addLayer(this);
    // Sized once it showed, it would have all that is inside styled twice.
    if (hasRendering()) this.#options.placement().resize?.(this.panel!);
    togglePopover(this.panel!, true);
    // Before the placing, which measures: what this changes is then styled along with the panel.
    this.#options.toggled?.(true);
    if (placing.module) this.reposition();
    else if (hasRendering()) {
      // By the frame, what is in the panel has rendered.
      requestAnimationFrame(() => this.open && !placing.module && placeIfRoom(this.panel!, this.#options.placement()));
      void loadPlacement().then(() => this.reposition());
    }
    this.#announce('toggle', true);
  }

  dismiss(): void {
    if (!this.open) return;
    this.open = false;
    this.#announce('beforetoggle', false);
    removeLayer(this);
    this.#stopPlacing?.();
    this.#stopPlacing = undefined;
    const { panel } = this;
    if (panel && hasFocusWithin(panel)) this.#options.returnFocus?.()?.focus({ preventScroll: true });
    if (panel) this.#hide(panel);
    this.host.requestUpdate();
    this.#options.toggled?.(false);
    this.#announce('toggle', false);
  }

  #hide(panel: HTMLElement): void {
    const gone = (): void => {
      togglePopover(panel, false);
      this.host.requestUpdate();
    };
    // A modal that is written inside the panel may be about to open.
    if (holdsModal(this.host)) gone();
    else this.#exit.start(panel, gone);
  }

  toggle(open = !this.open): void {
    if (open) this.show();
    else this.dismiss();
  }

  /** Starts placing afresh, for when the anchor or the placement has changed. */
  reposition(): void {
    const { panel } = this;
    if (!this.open || !panel) return;
    this.#stopPlacing?.();
    this.#stopPlacing = placing.module?.place(panel, this.#options.placement, () => this.dismiss());
    // The code could not be fetched. In the middle of the screen, the panel can still be used.
    if (!placing.module) panel.dataset.side ??= 'none';
  }

  hostDisconnected(): void {
    this.dismiss();
    this.#exit.finish();
  }

  #announce(type: 'beforetoggle' | 'toggle', open: boolean): boolean {
    return emitToggle(this.#options.eventTargets?.() ?? [this.host], type, open);
  }
}
