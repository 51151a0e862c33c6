import { flag, text } from '../../element/attributes.js';
import type { IconName } from '../../icons/registry.js';
import { QueryPartElement } from './part.js';

/** Gives a listbox a search box, and is the place to bind its query. Style it through `flux-select::part(search)`. */
export class FluxSelectSearch extends QueryPartElement {
  /** The icon before the query. */
  @text({ fallback: 'magnifying-glass' }) icon!: IconName | '';

  /** With `false`, there is no button that clears the query. */
  @flag({ fallback: true }) clearable!: boolean;
}
