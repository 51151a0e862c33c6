import { TriggerPartElement } from '../../patterns/dates/trigger-part.js';

/** A datetime picker's usual trigger, for when it needs settings or a place of its own. */
export class FluxDatetimePickerButton extends TriggerPartElement {
  constructor() {
    super('flux-datetime-picker');
  }
}
