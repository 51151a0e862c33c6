/* A tooltip's code is fetched when a page first has one, and put to work when the user first comes near it. */
import type { FluxElement } from '../element/element.js';
import { warnUnloaded } from '../element/warn.js';
import { onApproach } from './approach.js';
import type { Tooltip, TooltipOptions } from './tooltip.js';

export interface TooltipHost extends FluxElement {
  /** The behaviour, once the user has come near. */
  bubble?: Tooltip;
  tooltipOptions(): TooltipOptions;
}

let behaviour: Promise<{ Tooltip: typeof Tooltip } | void> | undefined;

/** Makes the host's tooltip, if it has none yet, and hands it the event that it has missed. */
export async function startTooltip(this: TooltipHost, event: Event): Promise<void> {
  const isFirst = !this.bubble;
  const loaded = await behaviour;
  if (isFirst && loaded) (this.bubble ??= new loaded.Tooltip(this, this.tooltipOptions())).catchUp(event);
}

/** It is safe to call at each render. */
export function awaitApproach(host: TooltipHost): void {
  behaviour ??= import('./tooltip.js').catch(() => warnUnloaded(host));
  onApproach(host, startTooltip);
}
