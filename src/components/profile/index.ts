import { define } from '../../element/define.js';
import '../avatar/index.js';
import { FluxProfile } from './profile.js';

define({
  'flux-profile': FluxProfile,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-profile': FluxProfile;
  }
}

export { FluxProfile };
