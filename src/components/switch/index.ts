import { define } from '../../element/define.js';
import { FluxSwitch } from './switch.js';

define({
  'flux-switch': FluxSwitch,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-switch': FluxSwitch;
  }
}

export { FluxSwitch };
