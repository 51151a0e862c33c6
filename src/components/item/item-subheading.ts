import { FluxSubheading } from '../heading/subheading.js';

/**
 * A quieter line below an item's title.
 *
 * @slot - The text.
 */
export class FluxItemSubheading extends FluxSubheading {}
