import { define } from '../../element/define.js';
import { FluxRating } from './rating.js';

define({
  'flux-rating': FluxRating,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-rating': FluxRating;
  }
}

export { FluxRating };
