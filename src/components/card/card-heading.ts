import { FluxHeading } from '../heading/heading.js';

/**
 * The title of a card.
 *
 * @slot - The text.
 */
export class FluxCardHeading extends FluxHeading {}
