import { createRelation, Parent, type Relation } from '../../element/context.js';
import type { FluxElement } from '../../element/element.js';
import type { FluxSidebar } from './sidebar.js';

export const sidebarRelation: Relation<FluxSidebar, FluxElement> = createRelation();

/** Gives a part of a sidebar the state `collapsed` while the sidebar is a rail of icons. */
export class InSidebar extends Parent<FluxSidebar, FluxElement> {
  constructor(host: FluxElement) {
    super(host, sidebarRelation);
  }

  get isRail(): boolean {
    return !!this.element?.isRail;
  }

  hostUpdate(): void {
    this.host.internals.states[this.isRail ? 'add' : 'delete']('collapsed');
  }
}
