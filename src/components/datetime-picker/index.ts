import { define } from '../../element/define.js';
import { FluxDatetimePicker } from './datetime-picker.js';
import { FluxDatetimePickerButton } from './datetime-picker-button.js';

define({
  'flux-datetime-picker': FluxDatetimePicker,
  'flux-datetime-picker-button': FluxDatetimePickerButton,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-datetime-picker': FluxDatetimePicker;
    'flux-datetime-picker-button': FluxDatetimePickerButton;
  }
}

export { FluxDatetimePicker, FluxDatetimePickerButton };
