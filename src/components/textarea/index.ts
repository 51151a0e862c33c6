import { define } from '../../element/define.js';
import { FluxTextarea } from './textarea.js';

define({
  'flux-textarea': FluxTextarea,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-textarea': FluxTextarea;
  }
}

export { FluxTextarea };
