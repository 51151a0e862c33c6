import { define } from '../../element/define.js';
import { FluxSeparator } from './separator.js';

define({
  'flux-separator': FluxSeparator,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-separator': FluxSeparator;
  }
}

export { FluxSeparator };
