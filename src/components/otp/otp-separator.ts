import { html, type TemplateResult } from 'lit';
import { FluxElement } from '../../element/element.js';

/**
 * A dash between the boxes of a `flux-otp`.
 *
 * @slot - Another mark in place of the dash.
 */
export class FluxOtpSeparator extends FluxElement {
  protected override render(): TemplateResult {
    return html`<span aria-hidden="true"><slot>–</slot></span>`;
  }
}
