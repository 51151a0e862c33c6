import { define } from '../../element/define.js';
import { FluxIcon } from './icon.js';

define({
  'flux-icon': FluxIcon,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-icon': FluxIcon;
  }
}

export { FluxIcon };
export { registerIcons } from '../../icons/registry.js';
