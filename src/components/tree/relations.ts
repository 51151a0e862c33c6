import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxTreeItem } from './tree-item.js';
import type { FluxTree } from './tree.js';

export const itemRelation: Relation<FluxTree, FluxTreeItem> = createRelation();
