import { define } from '../../element/define.js';
import { FluxRadioGroup } from './radio-group.js';
import { FluxRadio } from './radio.js';
import { FluxRadioIndicator } from './radio-indicator.js';

define({
  'flux-radio-group': FluxRadioGroup,
  'flux-radio': FluxRadio,
  'flux-radio-indicator': FluxRadioIndicator,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-radio-group': FluxRadioGroup;
    'flux-radio': FluxRadio;
    'flux-radio-indicator': FluxRadioIndicator;
  }
}

export { FluxRadioGroup, FluxRadio, FluxRadioIndicator };
