import type { CSSResultGroup } from 'lit';
import { FluxElement } from '../../element/element.js';
import group from '../../patterns/fused-row.css';

/**
 * Fuses some boxes of a `flux-otp`.
 *
 * @slot - `flux-otp-input` elements.
 */
export class FluxOtpGroup extends FluxElement {
  static override styles: CSSResultGroup = group;
}
