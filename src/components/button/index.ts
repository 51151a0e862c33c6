import { define } from '../../element/define.js';
import { FluxButton } from './button.js';
import { FluxButtonGroup } from './button-group.js';

define({
  'flux-button': FluxButton,
  'flux-button-group': FluxButtonGroup,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-button': FluxButton;
    'flux-button-group': FluxButtonGroup;
  }
}

export { FluxButton, FluxButtonGroup };
