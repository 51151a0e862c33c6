/* The two morphs in use. */
import { morph as alpineMorph } from '@alpinejs/morph';
import { Idiomorph } from 'idiomorph';
import { fixture } from './fixture.js';

// Alpine's plugin hands over its function, which needs nothing else of Alpine.
const Alpine = {};
alpineMorph(Alpine);
export const morphs = { Alpine: Alpine.morph, Idiomorph: Idiomorph.morph };

export const page = (markup) => `<div id="page">${markup}</div>`;
export const show = (markup) => fixture(page(markup));
