/* The parts of a pillbox are the select's, under their own names. */
import { flag } from '../../element/attributes.js';
import { FluxSelectButton } from '../select/select-button.js';
import { FluxSelectInput } from '../select/select-input.js';
import { FluxSelectOptionCreate } from '../select/select-option-create.js';
import { FluxSelectOptionEmpty } from '../select/select-option-empty.js';
import { FluxSelectOption } from '../select/select-option.js';
import { FluxSelectSearch } from '../select/select-search.js';

/** One option of a `flux-pillbox`. Its pill shows its icon or avatar, and its `selected-label` or else its label. */
export class FluxPillboxOption extends FluxSelectOption {
  /** With `false`, no query hides it. */
  @flag({ fallback: true }) filterable!: boolean;
}

/**
 * A last row that offers to create what was typed. Listen for its `click`, or for `create` on the pillbox, then add the
 * option and set the value. A pasted list presses it once for each new name.
 */
export class FluxPillboxOptionCreate extends FluxSelectOptionCreate {
  /** The typed text becomes a pill and its value, with no script and no option. A comma or leaving the box makes one too. */
  @flag() asValue!: boolean;
}

/** What a pillbox says when no option matches. */
export class FluxPillboxOptionEmpty extends FluxSelectOptionEmpty {}

/** Settings for the box of a pillbox. Style it through `flux-pillbox::part(box)`. */
export class FluxPillboxTrigger extends FluxSelectButton {}

/** Settings for the text among the pills of a combobox, and the place to bind its query. */
export class FluxPillboxInput extends FluxSelectInput {}

/** Gives a pillbox a search box in its list, and is the place to bind its query. */
export class FluxPillboxSearch extends FluxSelectSearch {}
