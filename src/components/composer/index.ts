import { define } from '../../element/define.js';
import { FluxComposer } from './composer.js';

define({
  'flux-composer': FluxComposer,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-composer': FluxComposer;
  }
}

export { FluxComposer };
