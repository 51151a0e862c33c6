import { define } from '../../element/define.js';
import '../dropdown/index.js';
import { FluxMenu } from './menu.js';
import { FluxMenuSubmenu } from './menu-submenu.js';
import { FluxMenuGroup } from './menu-group.js';
import { FluxMenuCheckboxGroup } from './menu-checkbox-group.js';
import { FluxMenuRadioGroup } from './menu-radio-group.js';
import { FluxMenuItem } from './menu-item.js';
import { FluxMenuCheckbox } from './menu-checkbox.js';
import { FluxMenuRadio } from './menu-radio.js';
import { FluxMenuHeading } from './menu-heading.js';
import { FluxMenuSeparator } from './menu-separator.js';

define({
  'flux-menu': FluxMenu,
  'flux-menu-submenu': FluxMenuSubmenu,
  'flux-menu-group': FluxMenuGroup,
  'flux-menu-checkbox-group': FluxMenuCheckboxGroup,
  'flux-menu-radio-group': FluxMenuRadioGroup,
  'flux-menu-item': FluxMenuItem,
  'flux-menu-checkbox': FluxMenuCheckbox,
  'flux-menu-radio': FluxMenuRadio,
  'flux-menu-heading': FluxMenuHeading,
  'flux-menu-separator': FluxMenuSeparator,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-menu': FluxMenu;
    'flux-menu-submenu': FluxMenuSubmenu;
    'flux-menu-group': FluxMenuGroup;
    'flux-menu-checkbox-group': FluxMenuCheckboxGroup;
    'flux-menu-radio-group': FluxMenuRadioGroup;
    'flux-menu-item': FluxMenuItem;
    'flux-menu-checkbox': FluxMenuCheckbox;
    'flux-menu-radio': FluxMenuRadio;
    'flux-menu-heading': FluxMenuHeading;
    'flux-menu-separator': FluxMenuSeparator;
  }
}

export {
  FluxMenu,
  FluxMenuSubmenu,
  FluxMenuGroup,
  FluxMenuCheckboxGroup,
  FluxMenuRadioGroup,
  FluxMenuItem,
  FluxMenuCheckbox,
  FluxMenuRadio,
  FluxMenuHeading,
  FluxMenuSeparator,
};
