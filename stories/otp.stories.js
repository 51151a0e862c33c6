import { playground, story } from './support/story.js';

export default { title: 'Forms/One-time code', component: 'flux-otp' };

const column = { layout: 'column' };

export const Playground = playground(
  `<flux-otp name="code" label="Verification code" description="We sent it to your phone." value="482"></flux-otp>`,
  { ...column, note: 'With `submit="auto"`, the form is submitted when the code is complete.' },
);

export const Groups = story(
  `
  <flux-otp name="key" label="Licence key" mode="alphanumeric" autocomplete="off" value="K7Q2">
    <flux-otp-group>
      <flux-otp-input></flux-otp-input>
      <flux-otp-input></flux-otp-input>
      <flux-otp-input></flux-otp-input>
    </flux-otp-group>
    <flux-otp-separator></flux-otp-separator>
    <flux-otp-group>
      <flux-otp-input></flux-otp-input>
      <flux-otp-input></flux-otp-input>
      <flux-otp-input></flux-otp-input>
    </flux-otp-group>
  </flux-otp>
`,
  column,
);

export const Private = story(
  `<flux-otp name="pin" label="PIN" length="4" private value="1234" error="That PIN is wrong."></flux-otp>`,
  column,
);
