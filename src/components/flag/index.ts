import { define } from '../../element/define.js';
import { FluxFlag } from './flag.js';

define({
  'flux-flag': FluxFlag,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-flag': FluxFlag;
  }
}

export { FluxFlag };
