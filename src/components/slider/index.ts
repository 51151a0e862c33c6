import { define } from '../../element/define.js';
import { FluxSlider } from './slider.js';
import { FluxSliderTick } from './slider-tick.js';

define({
  'flux-slider': FluxSlider,
  'flux-slider-tick': FluxSliderTick,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-slider': FluxSlider;
    'flux-slider-tick': FluxSliderTick;
  }
}

export { FluxSlider, FluxSliderTick };
