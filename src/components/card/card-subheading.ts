import { FluxSubheading } from '../heading/subheading.js';

/**
 * A quieter line below a card's title.
 *
 * @slot - The text.
 */
export class FluxCardSubheading extends FluxSubheading {}
