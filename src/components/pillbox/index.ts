import { define } from '../../element/define.js';
import '../select/index.js';
import { FluxPillbox } from './pillbox.js';
import {
  FluxPillboxOption,
  FluxPillboxOptionCreate,
  FluxPillboxOptionEmpty,
  FluxPillboxTrigger,
  FluxPillboxInput,
  FluxPillboxSearch,
} from './pillbox-parts.js';

define({
  'flux-pillbox': FluxPillbox,
  'flux-pillbox-option': FluxPillboxOption,
  'flux-pillbox-option-create': FluxPillboxOptionCreate,
  'flux-pillbox-option-empty': FluxPillboxOptionEmpty,
  'flux-pillbox-trigger': FluxPillboxTrigger,
  'flux-pillbox-input': FluxPillboxInput,
  'flux-pillbox-search': FluxPillboxSearch,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-pillbox': FluxPillbox;
    'flux-pillbox-option': FluxPillboxOption;
    'flux-pillbox-option-create': FluxPillboxOptionCreate;
    'flux-pillbox-option-empty': FluxPillboxOptionEmpty;
    'flux-pillbox-trigger': FluxPillboxTrigger;
    'flux-pillbox-input': FluxPillboxInput;
    'flux-pillbox-search': FluxPillboxSearch;
  }
}

export {
  FluxPillbox,
  FluxPillboxOption,
  FluxPillboxOptionCreate,
  FluxPillboxOptionEmpty,
  FluxPillboxTrigger,
  FluxPillboxInput,
  FluxPillboxSearch,
};
