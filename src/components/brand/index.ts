import { define } from '../../element/define.js';
import { FluxBrand } from './brand.js';

define({
  'flux-brand': FluxBrand,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-brand': FluxBrand;
  }
}

export { FluxBrand };
