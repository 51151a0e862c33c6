import { define } from '../../element/define.js';
import { FluxBreadcrumbs } from './breadcrumbs.js';
import { FluxBreadcrumbsItem } from './breadcrumbs-item.js';

define({
  'flux-breadcrumbs': FluxBreadcrumbs,
  'flux-breadcrumbs-item': FluxBreadcrumbsItem,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-breadcrumbs': FluxBreadcrumbs;
    'flux-breadcrumbs-item': FluxBreadcrumbsItem;
  }
}

export { FluxBreadcrumbs, FluxBreadcrumbsItem };
