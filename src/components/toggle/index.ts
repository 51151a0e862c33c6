import { define } from '../../element/define.js';
import { FluxToggle } from './toggle.js';

define({
  'flux-toggle': FluxToggle,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-toggle': FluxToggle;
  }
}

export { FluxToggle };
