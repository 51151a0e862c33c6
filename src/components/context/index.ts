import { define } from '../../element/define.js';
import '../menu/index.js';
import { FluxContext } from './context.js';

define({
  'flux-context': FluxContext,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-context': FluxContext;
  }
}

export { FluxContext };
