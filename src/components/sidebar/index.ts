import { define } from '../../element/define.js';
import '../avatar/index.js';
import { FluxSidebar } from './sidebar.js';
import { FluxSidebarHeader } from './sidebar-header.js';
import { FluxSidebarBrand } from './sidebar-brand.js';
import { FluxSidebarSearch } from './sidebar-search.js';
import { FluxSidebarNav } from './sidebar-nav.js';
import { FluxSidebarGroup } from './sidebar-group.js';
import { FluxSidebarItem } from './sidebar-item.js';
import { FluxSidebarSpacer } from './sidebar-spacer.js';
import { FluxSidebarProfile } from './sidebar-profile.js';
import { FluxSidebarToggle } from './sidebar-toggle.js';
import { FluxSidebarCollapse } from './sidebar-collapse.js';

define({
  'flux-sidebar': FluxSidebar,
  'flux-sidebar-header': FluxSidebarHeader,
  'flux-sidebar-brand': FluxSidebarBrand,
  'flux-sidebar-search': FluxSidebarSearch,
  'flux-sidebar-nav': FluxSidebarNav,
  'flux-sidebar-group': FluxSidebarGroup,
  'flux-sidebar-item': FluxSidebarItem,
  'flux-sidebar-spacer': FluxSidebarSpacer,
  'flux-sidebar-profile': FluxSidebarProfile,
  'flux-sidebar-toggle': FluxSidebarToggle,
  'flux-sidebar-collapse': FluxSidebarCollapse,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-sidebar': FluxSidebar;
    'flux-sidebar-header': FluxSidebarHeader;
    'flux-sidebar-brand': FluxSidebarBrand;
    'flux-sidebar-search': FluxSidebarSearch;
    'flux-sidebar-nav': FluxSidebarNav;
    'flux-sidebar-group': FluxSidebarGroup;
    'flux-sidebar-item': FluxSidebarItem;
    'flux-sidebar-spacer': FluxSidebarSpacer;
    'flux-sidebar-profile': FluxSidebarProfile;
    'flux-sidebar-toggle': FluxSidebarToggle;
    'flux-sidebar-collapse': FluxSidebarCollapse;
  }
}

export {
  FluxSidebar,
  FluxSidebarHeader,
  FluxSidebarBrand,
  FluxSidebarSearch,
  FluxSidebarNav,
  FluxSidebarGroup,
  FluxSidebarItem,
  FluxSidebarSpacer,
  FluxSidebarProfile,
  FluxSidebarToggle,
  FluxSidebarCollapse,
};
