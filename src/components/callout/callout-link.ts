import { PressableElement } from '../../patterns/pressable/pressable.js';
import { textLink } from '../../patterns/text/text-link.js';

/**
 * A link in a callout's text, in the callout's colour.
 *
 * @slot - The text.
 */
export class FluxCalloutLink extends textLink(PressableElement) {}
