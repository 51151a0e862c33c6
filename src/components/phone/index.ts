import { define } from '../../element/define.js';
import '../flag/index.js';
import '../select/index.js';
import { FluxPhone } from './phone.js';

define({
  'flux-phone': FluxPhone,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-phone': FluxPhone;
  }
}

export { FluxPhone };
