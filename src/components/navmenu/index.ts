import { define } from '../../element/define.js';
import '../dropdown/index.js';
import { FluxNavmenu } from './navmenu.js';
import { FluxNavmenuItem } from './navmenu-item.js';
import { FluxNavmenuSeparator } from './navmenu-separator.js';

define({
  'flux-navmenu': FluxNavmenu,
  'flux-navmenu-item': FluxNavmenuItem,
  'flux-navmenu-separator': FluxNavmenuSeparator,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-navmenu': FluxNavmenu;
    'flux-navmenu-item': FluxNavmenuItem;
    'flux-navmenu-separator': FluxNavmenuSeparator;
  }
}

export { FluxNavmenu, FluxNavmenuItem, FluxNavmenuSeparator };
