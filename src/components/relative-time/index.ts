import { define } from '../../element/define.js';
import { FluxRelativeTime } from './relative-time.js';

define({
  'flux-relative-time': FluxRelativeTime,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-relative-time': FluxRelativeTime;
  }
}

export { FluxRelativeTime };
