import { define } from '../../element/define.js';
import { FluxItem } from './item.js';
import { FluxItemGroup } from './item-group.js';
import { FluxItemHeading } from './item-heading.js';
import { FluxItemSubheading } from './item-subheading.js';
import { FluxItemMedia } from './item-media.js';
import { FluxItemActions } from './item-actions.js';

define({
  'flux-item': FluxItem,
  'flux-item-group': FluxItemGroup,
  'flux-item-heading': FluxItemHeading,
  'flux-item-subheading': FluxItemSubheading,
  'flux-item-media': FluxItemMedia,
  'flux-item-actions': FluxItemActions,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-item': FluxItem;
    'flux-item-group': FluxItemGroup;
    'flux-item-heading': FluxItemHeading;
    'flux-item-subheading': FluxItemSubheading;
    'flux-item-media': FluxItemMedia;
    'flux-item-actions': FluxItemActions;
  }
}

export { FluxItem, FluxItemGroup, FluxItemHeading, FluxItemSubheading, FluxItemMedia, FluxItemActions };
