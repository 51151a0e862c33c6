/* Internal custom properties are inherited, so a container's must not be taken for a control's own. */
import { $, expect, fixture } from '../support/index.js';
import { deepElements } from '../support/wait.js';

const controls = `
  <flux-checkbox aria-label="Off"></flux-checkbox>
  <flux-checkbox aria-label="On" checked></flux-checkbox>
  <flux-radio-group aria-label="Plan"><flux-radio label="Free"></flux-radio></flux-radio-group>
  <flux-radio-group aria-label="Size" variant="cards"><flux-radio label="Small"></flux-radio></flux-radio-group>
  <flux-switch aria-label="Alerts"></flux-switch>
  <flux-otp aria-label="Code" length="2"></flux-otp>
  <flux-slider aria-label="Volume" value="40"></flux-slider>
  <flux-rating aria-label="Stars" value="2"></flux-rating>
  <flux-input aria-label="Name"></flux-input>
  <flux-button>Save</flux-button>`;

const containers = {
  'a table': (content) =>
    `<flux-table><flux-table-rows><flux-table-row><flux-table-cell>${content}</flux-table-cell></flux-table-row></flux-table-rows></flux-table>`,
  'a flyout': (content) => `<flux-modal aria-label="Filters" flyout show>${content}</flux-modal>`,
  'a drawer': (content) => `<flux-sidebar collapsible breakpoint="9999">${content}</flux-sidebar>`,
  'a card': (content) => `<flux-card>${content}</flux-card>`,
  'a callout': (content) => `<flux-callout color="red">${content}</flux-callout>`,
  'a step': (content) => `<flux-stepper><flux-stepper-step heading="A">${content}</flux-stepper-step></flux-stepper>`,
};

describe('controls inside a container', () => {
  const content = `<div id="content" style="width: 200px; color: black; white-space: normal">${controls}</div>`;
  // Icons come late.
  const parts = () => deepElements($('#content')).filter((element) => element instanceof HTMLElement);
  const look = () =>
    parts().flatMap((element) =>
      [null, '::before', '::after'].map((pseudo) => {
        const { borderTopColor, backgroundColor, width } = getComputedStyle(element, pseudo);
        return `${element.localName}.${element.classList}${pseudo ?? ''} ${borderTopColor} ${backgroundColor} ${width}`;
      }),
    );

  for (const [name, wrap] of Object.entries(containers)) {
    it(`look the same in ${name}`, async () => {
      await fixture(content);
      const alone = look();
      await fixture(wrap(content));
      if (name === 'a drawer') $('flux-sidebar').open = true;
      expect(look().filter((line, at) => line !== alone[at])).to.eql([]);
    });
  }
});
