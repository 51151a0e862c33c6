import * as stories from '../../stories/stepper.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  fixture,
  formBody,
  listen,
  press,
  settled,
  type,
  until,
} from '../support/index.js';
import { setErrors } from 'flux-elements';
import { box } from '../support/geometry.js';
import { focused } from '../support/fixture.js';

const stepper = (attributes = '') =>
  fixture(`<form><flux-stepper id="s" ${attributes}>
    <flux-stepper-step name="one" heading="One"><flux-input id="a" name="a" label="A" required></flux-input></flux-stepper-step>
    <flux-stepper-step name="two" id="two" heading="Two"><flux-field><flux-label>B</flux-label><input id="b" name="b" required></flux-field></flux-stepper-step>
    <flux-stepper-step name="three" heading="Three" disabled></flux-stepper-step>
    <flux-stepper-step name="four" heading="Four"><input id="c" name="c"><flux-button id="go" type="submit">Go</flux-button></flux-stepper-step>
    <flux-stepper-previous><flux-button id="back">Back</flux-button></flux-stepper-previous>
    <flux-stepper-next><button id="next">Next</button></flux-stepper-next>
  </flux-stepper></form>`);

describe('flux-stepper', () => {
  checkStories(stories);

  for (const layout of ['', 'vertical']) {
    it(`goes on only from a valid step, and loses nothing on the way back ${layout}`, async () => {
      await stepper(layout);
      const heard = listen($('#s'), 'beforechange', 'input', 'change');
      await click('#next');
      expect([$('#s').value, focused(), !!$('#a >>> #error'), heard]).to.eql(['one', 'a', true, []]);
      await type('x');
      await click('#next');
      expect([$('#s').value, focused(), heard, $('#a').checkVisibility()]).to.eql([
        'two',
        'two',
        ['beforechange', 'input', 'change'],
        false,
      ]);
      await click('#back');
      expect([$('#s').value, formBody()]).to.eql(['one', 'a=x&b=&c=']);
    });
  }

  it('stops at the first invalid step on the way to a header, and skips a disabled one', async () => {
    await stepper();
    $('#a').value = 'x';
    await click($$('#s >>> button')[3]);
    expect([$('#s').value, focused()]).to.eql(['two', 'b']);
    $('#b').value = 'y';
    expect([$('#s').next(), $('#s').value, $('#s').next()]).to.eql([true, 'four', false]);
    expect($$('#s >>> button').map((each) => each.className)).to.eql([
      'complete',
      'complete',
      'incomplete',
      'incomplete',
    ]);
  });

  it('shows the step of a control that blocks the submit, or that a server refuses', async () => {
    await stepper('linear="false" value="four"');
    $('#a').value = 'x';
    await click('#go');
    expect([$('#s').value, focused()]).to.eql(['two', 'b']);
    setErrors($('form'), { a: ['Taken'] });
    expect([$('#s').value, focused()]).to.eql(['one', 'a']);
  });

  it("opens at the first step with a server's error, and marks the others that have one", async () => {
    const step = (name, error) =>
      `<flux-stepper-step name="${name}" heading="${name}"><flux-input id="${name}" label="${name}" error="${error}"></flux-input></flux-stepper-step>`;
    await fixture(`<flux-stepper id="s">${step('a', '')}${step('b', 'Taken')}${step('c', 'Too long')}</flux-stepper>`);
    const shown = () => [$('#s').value, ...$$('#s >>> button').map(({ className }) => className)];
    expect(shown()).to.eql(['b', 'complete', 'incomplete', 'invalid']);
    await click('#b >>> input');
    await type('x');
    $('#a').setAttribute('error', 'Expired');
    $('#c').removeAttribute('error');
    await settled();
    expect([$('#b').hasAttribute('error'), ...shown()]).to.eql([false, 'b', 'invalid', 'incomplete', 'incomplete']);
  });

  it('opens at a refused control that arrives after its step', async () => {
    await stepper();
    $('#c').insertAdjacentHTML('afterend', '<p><flux-input aria-label="D" invalid></flux-input></p>');
    await settled();
    expect([$('#s').value, $('#c').checkVisibility()]).to.eql(['four', true]);
  });

  it('goes on at Enter, submits from the last step, and starts again after a reset', async () => {
    await stepper();
    const heard = listen($('form'), 'submit');
    for (const id of ['#a', '#b', '#c']) {
      expect(heard).to.eql([]);
      await click(id);
      await press('x', 'Enter');
    }
    expect([heard, formBody()]).to.eql([['submit'], 'a=x&b=x&c=x']);
    $('form').reset();
    expect($('#s').value).to.equal('one');
  });

  it('leaves out a step for as long as x-show hides it', async () => {
    await stepper('linear="false"');
    $('#two').style.display = 'none';
    await until(() => $$('#s >>> li').length === 3);
    await click('#next');
    expect($('#s').value).to.equal('four');
    $('#two').style.display = '';
    await until(() => $$('#s >>> li').length === 4);
    await click('#back');
    expect($('#s').value).to.equal('two');
  });

  it('fits many steps into a narrow box', async () => {
    const steps = '<flux-stepper-step heading="Billing address"></flux-stepper-step>'.repeat(8);
    await fixture(`<flux-stepper id="s" value="6" style="width: 300px">${steps}</flux-stepper>`);
    expect(Math.max(...$$('#s >>> button').map((each) => box(each).right))).to.be.at.most(box('#s').right + 1);
    expect(box('#s >>> [aria-current]').height).to.be.below(48);
  });

  it('stays when beforechange is cancelled, and takes a value in silence', async () => {
    await stepper('linear="false"');
    const seen = [];
    $('#s').addEventListener('beforechange', (event) => seen.push(event.detail) && event.preventDefault());
    const heard = listen($('#s'), 'change');
    await click('#next');
    expect([$('#s').value, seen]).to.eql(['one', [{ from: 'one', to: 'two' }]]);
    $('#s').value = 'four';
    await settled();
    expect([$('#c').checkVisibility(), heard]).to.eql([true, []]);
  });

  it('draws no line after the last step of a row', async () => {
    const steps = '<flux-stepper-step heading="Step"></flux-stepper-step>'.repeat(9);
    await fixture(`<flux-stepper id="s">${steps}</flux-stepper>`);
    const items = $$('#s >>> li');
    const hasLine = (item) => getComputedStyle(item, '::after').visibility === 'visible';
    const leadsOn = (item) => box(item.nextElementSibling).top < box(item).bottom;
    for (const [width, wraps] of [
      [200, true],
      [300, true],
      [1400, false],
    ]) {
      $('#s').style.width = `${width}px`;
      expect(items.slice(0, -1).every(leadsOn)).to.equal(!wraps);
      await until(() => items.slice(0, -1).every((item) => hasLine(item) === leadsOn(item)));
    }
  });
});
