import { define } from '../../element/define.js';
import { FluxCard } from './card.js';
import { FluxCardHeader } from './card-header.js';
import { FluxCardHeading } from './card-heading.js';
import { FluxCardSubheading } from './card-subheading.js';
import { FluxCardActions } from './card-actions.js';
import { FluxCardBody } from './card-body.js';
import { FluxCardBleed } from './card-bleed.js';
import { FluxCardFooter } from './card-footer.js';

define({
  'flux-card': FluxCard,
  'flux-card-header': FluxCardHeader,
  'flux-card-heading': FluxCardHeading,
  'flux-card-subheading': FluxCardSubheading,
  'flux-card-actions': FluxCardActions,
  'flux-card-body': FluxCardBody,
  'flux-card-bleed': FluxCardBleed,
  'flux-card-footer': FluxCardFooter,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-card': FluxCard;
    'flux-card-header': FluxCardHeader;
    'flux-card-heading': FluxCardHeading;
    'flux-card-subheading': FluxCardSubheading;
    'flux-card-actions': FluxCardActions;
    'flux-card-body': FluxCardBody;
    'flux-card-bleed': FluxCardBleed;
    'flux-card-footer': FluxCardFooter;
  }
}

export {
  FluxCard,
  FluxCardHeader,
  FluxCardHeading,
  FluxCardSubheading,
  FluxCardActions,
  FluxCardBody,
  FluxCardBleed,
  FluxCardFooter,
};
