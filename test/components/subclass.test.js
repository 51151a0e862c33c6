import { css, html } from 'lit';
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

describe("a subclass with Lit's reactive properties and styles", () => {
  const styleOf = (name) => getComputedStyle($('#c')).getPropertyValue(name);
  const withCount = (Base) =>
    class extends Base {
      static properties = { count: { type: Number } };
      static styles = [Base.styles, css`:host { --first: 1 }`];

      render() {
        return html`${super.render()}<output>${this.count} ${this.unit}</output>`;
      }
    };
  const withStyles = (Base) =>
    class extends Base {
      static styles = [Base.styles, css`:host { --second: 2 }`];
    };
  /** As the `@property` decorator does. */
  const withUnit = (Base) =>
    class extends Base {
      static {
        this.createProperty('unit');
      }
    };

  for (const tag of ['flux-input', 'flux-button']) {
    it(`of ${tag} has those of each class in its chain, and leaves ours alone`, async () => {
      const extend = (Base) => class extends withUnit(withStyles(withCount(Base))) {};
      await fixture(`${subclassed(`<${tag} id="c" count="3" unit="kg"></${tag}>`, extend)}<${tag} count="3"></${tag}>`);
      expect([$('#c').count, $('#c >>> output').textContent]).to.eql([3, '3 kg']);
      expect([styleOf('--first'), styleOf('--second'), styleOf('display')]).to.eql([
        '1',
        '2',
        getComputedStyle($(tag)).display,
      ]);
      $('#c').setAttribute('count', '4');
      $('#c').unit = 'g';
      await settled();
      expect($('#c >>> output').textContent).to.equal('4 g');
      expect([$(tag).count, getComputedStyle($(tag)).getPropertyValue('--first')]).to.eql([undefined, '']);
    });
  }
});
