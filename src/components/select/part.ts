import { nothing, type CSSResultGroup } from 'lit';
import { text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender } from '../../element/hooks.js';
import type { Size } from '../../element/keywords.js';
import type { ElementClass } from '../../element/mixin.js';
import { createRelation, Parent, type Relation } from '../../element/relations.js';
import { $select } from './hooks.js';
import styles from './part.css';
import type { FluxSelect } from './select.js';

export const partRelation: Relation<FluxSelect, SelectPartElement> = createRelation();

/** Settings for a piece of a select. The select draws the piece itself, so that its roles share one shadow root. */
export abstract class SelectPartElement extends FluxElement {
  static override styles: CSSResultGroup = styles;

  readonly [$select] = new Parent(this as SelectPartElement, partRelation, 'flux-select');

  protected override render(): unknown {
    return nothing;
  }

  override [$afterRender](): void {
    this[$select].notify();
  }
}

/**
 * For a piece that is typed in. Bind it to have the query.
 *
 * @fires input - The query has changed. The event does not bubble, as it is no edit of the form.
 * @fires change - Follows each `input`.
 */
export function withQuery<T extends ElementClass<SelectPartElement>>(Base: T) {
  abstract class WithQuery extends Base {
    /** A hint that shows while nothing is typed. */
    @text() placeholder!: string;

    /** The name that htmx sends the query under. No form posts it. */
    @text() name!: string;

    /** The query. */
    get value(): string {
      return this[$select].element?.query ?? '';
    }

    set value(query: string) {
      if (this[$select].element) this[$select].element.query = query;
    }
  }
  return WithQuery;
}

/** The settings that a trigger can take over from its select. */
export interface TriggerSettings {
  placeholder: string;
  size: Size | '';
  invalid: boolean;
  clearable?: boolean;
  disabled?: boolean;
}
