import { define } from '../../element/define.js';
import { FluxHeading } from './heading.js';
import { FluxSubheading } from './subheading.js';

define({
  'flux-heading': FluxHeading,
  'flux-subheading': FluxSubheading,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-heading': FluxHeading;
    'flux-subheading': FluxSubheading;
  }
}

export { FluxHeading, FluxSubheading };
