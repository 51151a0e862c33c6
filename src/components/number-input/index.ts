import { define } from '../../element/define.js';
import { FluxNumberInput } from './number-input.js';

define({
  'flux-number-input': FluxNumberInput,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-number-input': FluxNumberInput;
  }
}

export { FluxNumberInput };
