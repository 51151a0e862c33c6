import { define } from '../../element/define.js';
import { FluxColorPicker } from './color-picker.js';
import { FluxColorPickerArea } from './color-picker-area.js';
import { FluxColorPickerDropper } from './color-picker-dropper.js';
import { FluxColorPickerInput } from './color-picker-input.js';
import { FluxColorPickerSlider } from './color-picker-slider.js';
import { FluxColorPickerSwatch } from './color-picker-swatch.js';
import { FluxColorPickerSwatches } from './color-picker-swatches.js';

define({
  'flux-color-picker': FluxColorPicker,
  'flux-color-picker-area': FluxColorPickerArea,
  'flux-color-picker-slider': FluxColorPickerSlider,
  'flux-color-picker-input': FluxColorPickerInput,
  'flux-color-picker-dropper': FluxColorPickerDropper,
  'flux-color-picker-swatches': FluxColorPickerSwatches,
  'flux-color-picker-swatch': FluxColorPickerSwatch,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-color-picker': FluxColorPicker;
    'flux-color-picker-area': FluxColorPickerArea;
    'flux-color-picker-slider': FluxColorPickerSlider;
    'flux-color-picker-input': FluxColorPickerInput;
    'flux-color-picker-dropper': FluxColorPickerDropper;
    'flux-color-picker-swatches': FluxColorPickerSwatches;
    'flux-color-picker-swatch': FluxColorPickerSwatch;
  }
}

export {
  FluxColorPicker,
  FluxColorPickerArea,
  FluxColorPickerSlider,
  FluxColorPickerInput,
  FluxColorPickerDropper,
  FluxColorPickerSwatches,
  FluxColorPickerSwatch,
};
