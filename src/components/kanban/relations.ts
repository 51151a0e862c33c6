import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxKanbanCard } from './kanban-card.js';
import type { FluxKanban } from './kanban.js';

export const cardRelation: Relation<FluxKanban, FluxKanbanCard> = createRelation();
