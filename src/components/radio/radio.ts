import { createRelation, Parent, type Relation } from '../../element/relations.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formState, $native, $restore } from '../../forms/hooks.js';
import type { ChoiceGroupElement } from '../../patterns/choice/choice-group.js';
import { GroupItemElement } from '../../patterns/choice/group-item.js';
import { $group, $items, $kind, $parent, $press } from '../../patterns/choice/hooks.js';
import { $arrange } from './hooks.js';

export const radioRelation: Relation<ChoiceGroupElement, GroupItemElement> = createRelation();

let radios = 0;

/** One choice of a `flux-radio-group`. */
export class FluxRadio extends GroupItemElement {
  readonly [$parent] = new Parent(this as GroupItemElement, radioRelation, 'flux-radio-group');

  constructor() {
    super();
    // Chromium's Tab skips a radio that has the name of the focused one, even in another tree.
    this[$native].name = `radio-${radios++}`;
  }

  override get [$kind](): 'radio' {
    return 'radio';
  }

  /** Takes its place in the group, which the browser cannot see from inside one shadow root. */
  [$arrange](position: number, size: number, isTabStop: boolean): void {
    Object.assign(this[$native], { ariaPosInSet: position, ariaSetSize: size, tabIndex: isTabStop ? 0 : -1 });
  }

  override [$press](): (() => void) | undefined {
    if (this.checked) return undefined;
    const before = this[$group]?.[$items].find((item) => item.checked);
    this.checked = true;
    return () => ((before ?? this).checked = !!before);
  }

  override [$formState](): FormValue {
    return null;
  }

  /** The group restores the choice. */
  override [$restore](): void {}
}
