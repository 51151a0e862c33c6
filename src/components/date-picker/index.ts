import { define } from '../../element/define.js';
import { FluxDatePicker } from './date-picker.js';
import { FluxDatePickerButton } from './date-picker-button.js';
import { FluxDatePickerInput } from './date-picker-input.js';

define({
  'flux-date-picker': FluxDatePicker,
  'flux-date-picker-button': FluxDatePickerButton,
  'flux-date-picker-input': FluxDatePickerInput,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-date-picker': FluxDatePicker;
    'flux-date-picker-button': FluxDatePickerButton;
    'flux-date-picker-input': FluxDatePickerInput;
  }
}

export { FluxDatePicker, FluxDatePickerButton, FluxDatePickerInput };
