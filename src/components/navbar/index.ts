import { define } from '../../element/define.js';
import '../badge/index.js';
import { FluxNavbar } from './navbar.js';
import { FluxNavbarItem } from './navbar-item.js';

define({
  'flux-navbar': FluxNavbar,
  'flux-navbar-item': FluxNavbarItem,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-navbar': FluxNavbar;
    'flux-navbar-item': FluxNavbarItem;
  }
}

export { FluxNavbar, FluxNavbarItem };
