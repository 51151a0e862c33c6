import { define } from '../../element/define.js';
import { FluxDropdown } from './dropdown.js';

define({
  'flux-dropdown': FluxDropdown,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-dropdown': FluxDropdown;
  }
}

export { FluxDropdown };
