import { define } from '../../element/define.js';
import { FluxCheckboxGroup } from './checkbox-group.js';
import { FluxCheckbox } from './checkbox.js';
import { FluxCheckboxAll } from './checkbox-all.js';
import { FluxCheckboxIndicator } from './checkbox-indicator.js';

define({
  'flux-checkbox-group': FluxCheckboxGroup,
  'flux-checkbox': FluxCheckbox,
  'flux-checkbox-all': FluxCheckboxAll,
  'flux-checkbox-indicator': FluxCheckboxIndicator,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-checkbox-group': FluxCheckboxGroup;
    'flux-checkbox': FluxCheckbox;
    'flux-checkbox-all': FluxCheckboxAll;
    'flux-checkbox-indicator': FluxCheckboxIndicator;
  }
}

export { FluxCheckboxGroup, FluxCheckbox, FluxCheckboxAll, FluxCheckboxIndicator };
