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
} from '../support/index.js';
import { setErrors } from 'flux-elements';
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
});
