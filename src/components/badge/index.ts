import { define } from '../../element/define.js';
import { FluxBadge } from './badge.js';
import { FluxBadgeClose } from './badge-close.js';

define({
  'flux-badge': FluxBadge,
  'flux-badge-close': FluxBadgeClose,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-badge': FluxBadge;
    'flux-badge-close': FluxBadgeClose;
  }
}

export { FluxBadge, FluxBadgeClose };
