import type { FluxElement } from '../../element/element.js';
import { $setState } from '../../element/hooks.js';
import { createRelation, Parent, type Relation } from '../../element/relations.js';
import { $isRail } from './hooks.js';
import type { FluxSidebar } from './sidebar.js';

export const sidebarRelation: Relation<FluxSidebar, FluxElement> = createRelation();

/** Gives a part of a sidebar the state `collapsed` while the sidebar is a rail of icons. */
export class InSidebar extends Parent<FluxSidebar, FluxElement> {
  constructor(host: FluxElement) {
    super(host, sidebarRelation);
  }

  get isRail(): boolean {
    return !!this.element?.[$isRail];
  }

  hostUpdate(): void {
    this.host[$setState]('collapsed', this.isRail);
  }
}
