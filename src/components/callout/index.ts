import { define } from '../../element/define.js';
import { FluxCallout } from './callout.js';
import { FluxCalloutHeading } from './callout-heading.js';
import { FluxCalloutText } from './callout-text.js';
import { FluxCalloutLink } from './callout-link.js';

define({
  'flux-callout': FluxCallout,
  'flux-callout-heading': FluxCalloutHeading,
  'flux-callout-text': FluxCalloutText,
  'flux-callout-link': FluxCalloutLink,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-callout': FluxCallout;
    'flux-callout-heading': FluxCalloutHeading;
    'flux-callout-text': FluxCalloutText;
    'flux-callout-link': FluxCalloutLink;
  }
}

export { FluxCallout, FluxCalloutHeading, FluxCalloutText, FluxCalloutLink };
