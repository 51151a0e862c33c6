import { define } from '../../element/define.js';
import { FluxCopyButton } from './copy-button.js';

define({
  'flux-copy-button': FluxCopyButton,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-copy-button': FluxCopyButton;
  }
}

export { FluxCopyButton };
