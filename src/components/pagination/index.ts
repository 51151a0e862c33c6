import { define } from '../../element/define.js';
import '../button/index.js';
import { FluxPagination } from './pagination.js';

define({
  'flux-pagination': FluxPagination,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-pagination': FluxPagination;
  }
}

export { FluxPagination };
