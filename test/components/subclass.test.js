import { $, expect, fixture, formBody, settled } from '../support/index.js';
import { controls } from './contracts/controls.js';

let count = 0;

/** The control's markup, with a subclass under a new tag in place of its outer element. */
function subclassed(markup, extend) {
  const [, tag] = markup.match(/^<([\w-]+)/);
  const name = `sub-class-${count++}`;
  customElements.define(name, extend(customElements.get(tag)));
  return markup.replaceAll(RegExp(`(?<=</?)${tag}(?=[ >])`, 'g'), name);
}

describe('a subclass', () => {
  for (const [name, { markup, property, edited, posts }] of Object.entries(controls)) {
    it(`of ${name} posts and resets with members of its own, and no call to super`, async () => {
      const called = [];
      const extend = (Base) =>
        class extends Base {
          control = {};
          internals = {};
          willUpdate() {}
          firstUpdated() {}
          updated() {}
          reset = () => called.push('reset');
          restore = () => called.push('restore');
          refresh = () => called.push('refresh');
        };
      await fixture(`<form>${subclassed(markup('label="Name"', true), extend)}</form>`);
      expect(formBody()).to.equal(posts[0]);
      $('#c')[property] = edited;
      await settled();
      expect(formBody()).to.equal(posts[1]);
      $('form').reset();
      await settled();
      expect([formBody(), called]).to.eql([posts[0], []]);
    });
  }
});
