import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxCarouselControls } from './carousel-controls.js';
import type { FluxCarouselSlide } from './carousel-slide.js';
import type { FluxCarousel } from './carousel.js';

export const slideRelation: Relation<FluxCarousel, FluxCarouselSlide> = createRelation();

/** Those that are on a page. Controls may be anywhere, and find their carousel by its name. */
export const carousels = new Set<FluxCarousel>();
export const controls = new Set<FluxCarouselControls>();
