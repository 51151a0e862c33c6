import { define } from '../../element/define.js';
import '../badge/index.js';
import { FluxKanban } from './kanban.js';
import { FluxKanbanColumn } from './kanban-column.js';
import { FluxKanbanColumnHeader } from './kanban-column-header.js';
import { FluxKanbanColumnCards } from './kanban-column-cards.js';
import { FluxKanbanColumnFooter } from './kanban-column-footer.js';
import { FluxKanbanCard } from './kanban-card.js';

define({
  'flux-kanban': FluxKanban,
  'flux-kanban-column': FluxKanbanColumn,
  'flux-kanban-column-header': FluxKanbanColumnHeader,
  'flux-kanban-column-cards': FluxKanbanColumnCards,
  'flux-kanban-column-footer': FluxKanbanColumnFooter,
  'flux-kanban-card': FluxKanbanCard,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-kanban': FluxKanban;
    'flux-kanban-column': FluxKanbanColumn;
    'flux-kanban-column-header': FluxKanbanColumnHeader;
    'flux-kanban-column-cards': FluxKanbanColumnCards;
    'flux-kanban-column-footer': FluxKanbanColumnFooter;
    'flux-kanban-card': FluxKanbanCard;
  }
}

export {
  FluxKanban,
  FluxKanbanColumn,
  FluxKanbanColumnHeader,
  FluxKanbanColumnCards,
  FluxKanbanColumnFooter,
  FluxKanbanCard,
};
