import { define } from '../../element/define.js';
import '../badge/index.js';
import { FluxNavlist } from './navlist.js';
import { FluxNavlistGroup } from './navlist-group.js';
import { FluxNavlistItem } from './navlist-item.js';

define({
  'flux-navlist': FluxNavlist,
  'flux-navlist-group': FluxNavlistGroup,
  'flux-navlist-item': FluxNavlistItem,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-navlist': FluxNavlist;
    'flux-navlist-group': FluxNavlistGroup;
    'flux-navlist-item': FluxNavlistItem;
  }
}

export { FluxNavlist, FluxNavlistGroup, FluxNavlistItem };
