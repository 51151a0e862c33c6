import { define } from '../../element/define.js';
import { FluxLink } from './link.js';

define({
  'flux-link': FluxLink,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-link': FluxLink;
  }
}

export { FluxLink };
