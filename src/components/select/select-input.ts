import { flag, keyword } from '../../element/attributes.js';
import { sizes, type Size } from '../../element/keywords.js';
import { SelectPartElement, withQuery } from './part.js';

/** Settings for the text box of a combobox, and the place to bind its query. Style it through `flux-select::part(box)`. */
export class FluxSelectInput extends withQuery(SelectPartElement) {
  /** The height: 40, 32 or 24px. */
  @keyword(['', ...sizes]) size!: Size | '';

  /** Gives the look of an invalid control. */
  @flag() invalid!: boolean;
}
