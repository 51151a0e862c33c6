import { define } from '../../element/define.js';
import { FluxToastGroup } from './toast-group.js';
import { FluxToast } from './toast.js';

define({
  'flux-toast-group': FluxToastGroup,
  'flux-toast': FluxToast,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-toast-group': FluxToastGroup;
    'flux-toast': FluxToast;
  }
}

export { FluxToastGroup, FluxToast };

export { toast } from './queue.js';
