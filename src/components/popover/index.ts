import { define } from '../../element/define.js';
import '../dropdown/index.js';
import { FluxPopover } from './popover.js';

define({
  'flux-popover': FluxPopover,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-popover': FluxPopover;
  }
}

export { FluxPopover };
