import { html, type nothing } from 'lit';
import { focusedElement, hasFocusWithin } from '../../dom/tree.js';
import type { FluxElement } from '../../element/element.js';
import { $addStyles } from '../../element/hooks.js';
import { Hover } from '../../overlay/hover.js';
import popup from '../../overlay/popup.css';
import { loadPlacement, Popup, type PopupOptions } from '../../overlay/popup.js';
import { renderKbd } from '../props/kbd.js';
import styles from './tooltip.css';

export interface TooltipOptions extends Pick<PopupOptions, 'placement' | 'eventTargets' | 'returnFocus'> {
  /** What opens it now: hover, focus and a long press; a click; or nothing. */
  mode(): 'hover' | 'click' | undefined;
}

let current: Tooltip | undefined;
let lastClosed = -Infinity;

/** The behaviour and the look of `flux-tooltip` and of the `tooltip` shorthand. */
export class Tooltip extends Popup {
  /** Takes up a `pointerenter`, `focusin` or `click` that came before this was made. */
  readonly catchUp: (approach: Event) => void;

  constructor(host: FluxElement, options: TooltipOptions) {
    super(host, { ...options, panel: 'tooltip', passive: true });
    const hovers = (): boolean => options.mode() === 'hover';
    const inside = (event: Event): boolean => event.composedPath().includes(this.panel!);
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => unknown,
    ): void => host.addEventListener(type, listener);

    // Once one has shown, its neighbours show without the wait.
    const delay = (): number => (current || performance.now() - lastClosed < 300 ? 0 : 300);
    const hover = new Hover(
      host,
      () => (hovers() ? delay() : undefined),
      (open) => this.toggle(open && hovers()),
    );

    const onFocus = (): unknown => hovers() && focusedElement()?.matches(':focus-visible') && this.show();
    const onClick = (event: Event): unknown => options.mode() === 'click' && !inside(event) && this.toggle();
    on('pointerenter', loadPlacement);
    on('focusin', onFocus);
    on('focusout', (event) => hovers() && !host.contains(event.relatedTarget as Node) && this.dismiss());
    on('pointerdown', (event) => {
      if (!hovers() || inside(event)) return;
      this.dismiss();
      if (event.pointerType === 'touch') hover.after(500, () => this.show());
      else hover.cancel();
    });
    for (const type of ['pointerup', 'pointercancel'] as const) on(type, () => hover.cancel());
    on('click', onClick);

    this.catchUp = (approach) => {
      void loadPlacement();
      // Firefox sets `:hover` only after `pointerenter`.
      if (approach.type === 'pointerenter')
        setTimeout(() => host.matches(':hover') && hover.follow(approach as PointerEvent));
      else if (approach.type === 'click') onClick(approach);
      else if (hasFocusWithin(host)) onFocus();
    };
  }

  override show(): void {
    if (current !== this) current?.dismiss();
    this.host[$addStyles](popup, styles);
    super.show();
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- one shows at a time
    if (this.open) current = this;
  }

  override dismiss(): void {
    super.dismiss();
    if (current !== this) return;
    current = undefined;
    lastClosed = performance.now();
  }

  render(content: unknown, kbd: string, role: string | typeof nothing = 'tooltip'): unknown {
    return this.open
      ? html`<div id="tooltip" part="tooltip" popover="manual" role=${role}>${content}${renderKbd(kbd)}</div>`
      : this.whileClosed;
  }
}
