import { define } from '../../element/define.js';
import { FluxOtp } from './otp.js';
import { FluxOtpInput } from './otp-input.js';
import { FluxOtpGroup } from './otp-group.js';
import { FluxOtpSeparator } from './otp-separator.js';

define({
  'flux-otp': FluxOtp,
  'flux-otp-input': FluxOtpInput,
  'flux-otp-group': FluxOtpGroup,
  'flux-otp-separator': FluxOtpSeparator,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-otp': FluxOtp;
    'flux-otp-input': FluxOtpInput;
    'flux-otp-group': FluxOtpGroup;
    'flux-otp-separator': FluxOtpSeparator;
  }
}

export { FluxOtp, FluxOtpInput, FluxOtpGroup, FluxOtpSeparator };
