import { define } from '../../element/define.js';
import { FluxText } from './text.js';

define({
  'flux-text': FluxText,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-text': FluxText;
  }
}

export { FluxText };
