import { define } from '../../element/define.js';
import { FluxProgress } from './progress.js';

define({
  'flux-progress': FluxProgress,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-progress': FluxProgress;
  }
}

export { FluxProgress };
