import { define } from '../../element/define.js';
import { FluxTooltip } from './tooltip.js';
import { FluxTooltipContent } from './tooltip-content.js';

define({
  'flux-tooltip': FluxTooltip,
  'flux-tooltip-content': FluxTooltipContent,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-tooltip': FluxTooltip;
    'flux-tooltip-content': FluxTooltipContent;
  }
}

export { FluxTooltip, FluxTooltipContent };
