import { define } from '../../element/define.js';
import { FluxAutocomplete } from './autocomplete.js';
import { FluxAutocompleteItem } from './autocomplete-item.js';

define({
  'flux-autocomplete': FluxAutocomplete,
  'flux-autocomplete-item': FluxAutocompleteItem,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-autocomplete': FluxAutocomplete;
    'flux-autocomplete-item': FluxAutocompleteItem;
  }
}

export { FluxAutocomplete, FluxAutocompleteItem };
