import { FluxHeading } from '../heading/heading.js';

/**
 * The title of an item.
 *
 * @slot - The text.
 */
export class FluxItemHeading extends FluxHeading {}
