import { define } from '../../element/define.js';
import { FluxTabGroup } from './tab-group.js';
import { FluxTabs } from './tabs.js';
import { FluxTab } from './tab.js';
import { FluxTabPanel } from './tab-panel.js';

define({
  'flux-tab-group': FluxTabGroup,
  'flux-tabs': FluxTabs,
  'flux-tab': FluxTab,
  'flux-tab-panel': FluxTabPanel,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-tab-group': FluxTabGroup;
    'flux-tabs': FluxTabs;
    'flux-tab': FluxTab;
    'flux-tab-panel': FluxTabPanel;
  }
}

export { FluxTabGroup, FluxTabs, FluxTab, FluxTabPanel };
