import { define } from '../../element/define.js';
import { FluxAccent } from './accent.js';

define({
  'flux-accent': FluxAccent,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-accent': FluxAccent;
  }
}

export { FluxAccent };
