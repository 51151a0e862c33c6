import { playground, story } from './support/story.js';

export default { title: 'Forms/Checkbox', component: 'flux-checkbox' };

const column = { layout: 'column' };

export const Playground = playground(`<flux-checkbox name="remember" label="Remember me"></flux-checkbox>`);

export const States = story(
  `
  <flux-checkbox label="Weekly digest" description="A summary of your projects, each Monday." checked></flux-checkbox>
  <flux-checkbox required>I accept the <a href="#terms" style="color: inherit">terms</a></flux-checkbox>
  <flux-checkbox label="Some are chosen" indeterminate></flux-checkbox>
  <flux-checkbox label="Managed by your team" checked disabled></flux-checkbox>
  <flux-checkbox label="I am over 18" error="You must be over 18 to join."></flux-checkbox>
`,
  column,
);

export const Group = story(
  `
  <flux-checkbox-group name="notify[]" label="Notify me by">
    <flux-checkbox-all label="Every channel"></flux-checkbox-all>
    <flux-checkbox value="email" label="Email" checked></flux-checkbox>
    <flux-checkbox value="push" label="Push notification"></flux-checkbox>
    <flux-checkbox value="sms" label="Text message"></flux-checkbox>
  </flux-checkbox-group>
`,
  { ...column, note: 'The group’s `value` is an array, and the form gets one entry for each tick.' },
);

export const Cards = story(
  `
  <flux-checkbox-group name="extras[]" label="Extras" variant="cards">
    <flux-checkbox value="backups" icon="circle-stack" label="Backups" description="Kept for 30 days" checked></flux-checkbox>
    <flux-checkbox value="alerts" icon="bell" label="Alerts" description="By email and text"></flux-checkbox>
  </flux-checkbox-group>
`,
  { layout: 'wide', note: 'Give the group `flex-direction: column`, as with `class="flex-col"`, to stack the cards.' },
);

export const CustomCards = story(
  `
  <flux-checkbox-group name="lists[]" label="Mailing lists" variant="cards" style="flex-direction: column">
    <flux-checkbox value="releases" checked>
      <flux-checkbox-indicator></flux-checkbox-indicator>
      <div style="flex: 1"><strong>Releases</strong><br />About one a month</div>
    </flux-checkbox>
    <flux-checkbox value="security">
      <flux-checkbox-indicator></flux-checkbox-indicator>
      <div style="flex: 1"><strong>Security</strong><br />Only when you need to act</div>
    </flux-checkbox>
  </flux-checkbox-group>
`,
  column,
);

export const PillsAndButtons = story(
  `
  <flux-checkbox-group name="genres[]" label="Genres" variant="pills" value='["crime", "poetry"]'>
    <flux-checkbox value="crime" label="Crime"></flux-checkbox>
    <flux-checkbox value="history" label="History"></flux-checkbox>
    <flux-checkbox value="poetry" label="Poetry"></flux-checkbox>
    <flux-checkbox value="travel" label="Travel"></flux-checkbox>
  </flux-checkbox-group>
  <flux-checkbox-group name="features[]" label="Features" variant="buttons">
    <flux-checkbox value="wifi" icon="wifi" label="Wi-Fi" checked></flux-checkbox>
    <flux-checkbox value="tv" icon="tv" label="Television"></flux-checkbox>
  </flux-checkbox-group>
`,
  column,
);
