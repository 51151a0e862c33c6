import { isOn } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $beforeRender, $setState } from '../../element/hooks.js';
import { emitToggle } from '../../overlay/toggle-events.js';
import { $startsExpanded, $toggled } from './hooks.js';

/**
 * Something that the user opens and closes in place.
 *
 * @attr {boolean} expanded - Whether it starts open. Changing the attribute opens or closes it; the user's toggling leaves the attribute alone.
 * @cssstate expanded - It is open.
 * @fires beforetoggle - It is about to open or close. An opening can be cancelled.
 * @fires toggle - It has opened or closed.
 */
export abstract class DisclosureElement extends FluxElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'expanded'];
  }

  #expanded?: boolean;

  /** Whether it is open when there is no attribute. */
  get [$startsExpanded](): boolean {
    return false;
  }

  /** Whether it is open now. */
  get expanded(): boolean {
    return this.#expanded ?? this[$startsExpanded];
  }

  set expanded(value: boolean) {
    const expanded = isOn(value);
    if (expanded === this.expanded) return;
    const announce = (type: 'beforetoggle' | 'toggle'): boolean =>
      !this.hasUpdated || emitToggle([this], type, expanded);
    if (!announce('beforetoggle')) return;
    this.#expanded = expanded;
    this.requestUpdate();
    this[$toggled]();
    announce('toggle');
  }

  /** Runs after each opening and closing. */
  [$toggled](): void {}

  override [$beforeRender](): void {
    this[$setState]('expanded', this.expanded);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'expanded' || old === value) return;
    // The prototype's setter, since a value set before the upgrade may still be hiding it.
    const expanded = value === null ? this[$startsExpanded] : value;
    Reflect.set(DisclosureElement.prototype, 'expanded', expanded, this);
  }
}
