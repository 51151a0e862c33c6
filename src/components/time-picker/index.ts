import { define } from '../../element/define.js';
import { FluxTimePicker } from './time-picker.js';

define({
  'flux-time-picker': FluxTimePicker,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-time-picker': FluxTimePicker;
  }
}

export { FluxTimePicker };
