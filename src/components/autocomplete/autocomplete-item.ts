import { RowElement } from '../../list/row.js';

/** One suggestion of a `flux-autocomplete`. Its text is what choosing it writes. */
export class FluxAutocompleteItem extends RowElement {
  constructor() {
    super('flux-autocomplete');
  }
}
