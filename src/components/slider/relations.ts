import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxSliderTick } from './slider-tick.js';
import type { FluxSlider } from './slider.js';

export const tickRelation: Relation<FluxSlider, FluxSliderTick> = createRelation();
