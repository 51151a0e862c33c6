import { TriggerPartElement } from '../../patterns/dates/trigger-part.js';

/** A date picker's usual trigger, for when it needs settings or a place of its own. */
export class FluxDatePickerButton extends TriggerPartElement {
  constructor() {
    super('flux-date-picker');
  }
}
