import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxTabGroup } from './tab-group.js';
import type { FluxTabPanel } from './tab-panel.js';
import type { FluxTab } from './tab.js';
import type { FluxTabs } from './tabs.js';

export const tabRelation: Relation<FluxTabs, FluxTab> = createRelation();
export const stripRelation: Relation<FluxTabGroup, FluxTabs> = createRelation();
export const panelRelation: Relation<FluxTabGroup, FluxTabPanel> = createRelation();
