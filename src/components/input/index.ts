import { define } from '../../element/define.js';
import { FluxInput } from './input.js';
import { FluxInputGroup } from './input-group.js';
import { FluxInputGroupPrefix } from './input-group-prefix.js';
import { FluxInputGroupSuffix } from './input-group-suffix.js';

define({
  'flux-input': FluxInput,
  'flux-input-group': FluxInputGroup,
  'flux-input-group-prefix': FluxInputGroupPrefix,
  'flux-input-group-suffix': FluxInputGroupSuffix,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-input': FluxInput;
    'flux-input-group': FluxInputGroup;
    'flux-input-group-prefix': FluxInputGroupPrefix;
    'flux-input-group-suffix': FluxInputGroupSuffix;
  }
}

export { FluxInput, FluxInputGroup, FluxInputGroupPrefix, FluxInputGroupSuffix };
