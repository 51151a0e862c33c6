import { createRelation, Parent, type Relation } from '../../element/context.js';
import type { ChoiceGroupElement } from '../../forms/choice-group.js';
import type { FormValue } from '../../forms/form-control.js';
import { GroupItemElement } from '../../forms/group-item.js';

export const radioRelation: Relation<ChoiceGroupElement, GroupItemElement> = createRelation();

let radios = 0;

/** One choice of a `flux-radio-group`. */
export class FluxRadio extends GroupItemElement {
  protected readonly parent = new Parent(this as GroupItemElement, radioRelation, 'flux-radio-group');

  constructor() {
    super();
    // Chromium's Tab skips a radio that has the name of the focused one, even in another tree.
    this.native.name = `radio-${radios++}`;
  }

  protected override get kind(): 'radio' {
    return 'radio';
  }

  /** @internal Takes its place in the group, which the browser cannot see from inside one shadow root. */
  arrange(position: number, size: number, isTabStop: boolean): void {
    Object.assign(this.native, { ariaPosInSet: position, ariaSetSize: size, tabIndex: isTabStop ? 0 : -1 });
  }

  protected override press(): (() => void) | undefined {
    if (this.checked) return undefined;
    const before = this.group?.items.find((item) => item.checked);
    this.checked = true;
    return () => ((before ?? this).checked = !!before);
  }

  protected override formState(): FormValue {
    return null;
  }

  /** The group restores the choice. */
  protected override restore(): void {}
}
