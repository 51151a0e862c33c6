import { flag } from '../../element/attributes.js';
import { withIcon } from '../../patterns/props/icons.js';
import { SelectPartElement, withQuery } from './part.js';

/**
 * Gives a listbox a search box, and is the place to bind its query. Style it through `flux-select::part(search)`.
 *
 * @attr icon - The icon before the query.
 */
export class FluxSelectSearch extends withIcon(withQuery(SelectPartElement), 'magnifying-glass') {
  /** With `false`, there is no button that clears the query. */
  @flag({ fallback: true }) clearable!: boolean;
}
