import { define } from '../../element/define.js';
import { FluxCarousel } from './carousel.js';
import { FluxCarouselSlide } from './carousel-slide.js';
import { FluxCarouselControls } from './carousel-controls.js';

define({
  'flux-carousel': FluxCarousel,
  'flux-carousel-slide': FluxCarouselSlide,
  'flux-carousel-controls': FluxCarouselControls,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-carousel': FluxCarousel;
    'flux-carousel-slide': FluxCarouselSlide;
    'flux-carousel-controls': FluxCarouselControls;
  }
}

export { FluxCarousel, FluxCarouselSlide, FluxCarouselControls };
