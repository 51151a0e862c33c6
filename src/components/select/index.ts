import { define } from '../../element/define.js';
import '../avatar/index.js';
import { FluxSelect } from './select.js';
import { FluxSelectGroup } from './select-group.js';
import { FluxSelectOption } from './select-option.js';
import { FluxSelectOptionCreate } from './select-option-create.js';
import { FluxSelectOptionEmpty } from './select-option-empty.js';
import { FluxSelectButton } from './select-button.js';
import { FluxSelectInput } from './select-input.js';
import { FluxSelectSearch } from './select-search.js';

define({
  'flux-select': FluxSelect,
  'flux-select-group': FluxSelectGroup,
  'flux-select-option': FluxSelectOption,
  'flux-select-option-create': FluxSelectOptionCreate,
  'flux-select-option-empty': FluxSelectOptionEmpty,
  'flux-select-button': FluxSelectButton,
  'flux-select-input': FluxSelectInput,
  'flux-select-search': FluxSelectSearch,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-select': FluxSelect;
    'flux-select-group': FluxSelectGroup;
    'flux-select-option': FluxSelectOption;
    'flux-select-option-create': FluxSelectOptionCreate;
    'flux-select-option-empty': FluxSelectOptionEmpty;
    'flux-select-button': FluxSelectButton;
    'flux-select-input': FluxSelectInput;
    'flux-select-search': FluxSelectSearch;
  }
}

export {
  FluxSelect,
  FluxSelectGroup,
  FluxSelectOption,
  FluxSelectOptionCreate,
  FluxSelectOptionEmpty,
  FluxSelectButton,
  FluxSelectInput,
  FluxSelectSearch,
};
