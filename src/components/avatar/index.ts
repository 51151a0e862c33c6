import { define } from '../../element/define.js';
import '../badge/index.js';
import { FluxAvatar } from './avatar.js';
import { FluxAvatarGroup } from './avatar-group.js';

define({
  'flux-avatar': FluxAvatar,
  'flux-avatar-group': FluxAvatarGroup,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-avatar': FluxAvatar;
    'flux-avatar-group': FluxAvatarGroup;
  }
}

export { FluxAvatar, FluxAvatarGroup };
