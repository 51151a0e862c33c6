import { TextLink } from '../link/text-link.js';

/**
 * A link in a callout's text, in the callout's colour.
 *
 * @slot - The text.
 */
export class FluxCalloutLink extends TextLink {}
