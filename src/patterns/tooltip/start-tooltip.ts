/* A tooltip's code is fetched when a page first has one, and put to work when the user first comes near it. */
import { onApproach } from '../../dom/approach.js';
import { LateCode } from '../../dom/late-code.js';
import type { FluxElement } from '../../element/element.js';
import { $tooltip, $tooltipOptions } from './hooks.js';
import type { Tooltip, TooltipOptions } from './tooltip-popup.js';

export interface TooltipHost extends FluxElement {
  /** The behaviour, once the user has come near. */
  [$tooltip]?: Tooltip;
  [$tooltipOptions](): TooltipOptions;
}

const tooltipCode = new LateCode(() => import('./tooltip-popup.js'));

/** Makes the host's tooltip, if it has none yet, and hands it the event that it has missed. */
export async function startTooltip(this: TooltipHost, event: Event): Promise<void> {
  const isFirst = !this[$tooltip];
  const loaded = await tooltipCode.load(this);
  if (isFirst && loaded) (this[$tooltip] ??= new loaded.Tooltip(this, this[$tooltipOptions]())).catchUp(event);
}

/** It is safe to call at each render. */
export function startTooltipOnApproach(host: TooltipHost): void {
  void tooltipCode.load(host);
  onApproach(host, startTooltip);
}
