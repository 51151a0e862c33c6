import * as stories from '../../stories/toggle.stories.js';
import {
  $,
  accessible,
  checkStories,
  click,
  expect,
  fixture,
  formBody,
  listen,
  press,
  settled,
} from '../support/index.js';

describe('flux-toggle', () => {
  checkStories(stories);

  it('tells its state by being pressed or by its name, never both', async () => {
    await fixture(
      '<flux-toggle id="a" label="Bold"></flux-toggle><flux-toggle id="b" on:label="Unmute" off:label="Mute"></flux-toggle>',
    );
    const state = async (id) => [(await accessible(id)).name, $(`${id} >>> button`).ariaPressed];
    expect([await state('#a'), await state('#b')]).to.eql([
      ['Bold', 'false'],
      ['Mute', null],
    ]);
    await click('#a');
    await press('Tab', ' ');
    expect([await state('#a'), await state('#b')]).to.eql([
      ['Bold', 'true'],
      ['Unmute', null],
    ]);
  });

  it('is a checkbox to its form, and never submits it', async () => {
    await fixture('<form><flux-toggle name="n" value="1" icon="star" tooltip="Star"></flux-toggle></form>');
    const heard = listen($('form'), 'click', 'input', 'change', 'submit');
    await click('flux-toggle');
    expect([formBody(), heard, $('flux-toggle').matches(':state(checked)')]).to.eql([
      'n=1',
      ['click', 'input', 'change'],
      true,
    ]);
    await press('Enter');
    expect([formBody(), (await accessible('flux-toggle')).name]).to.eql(['', 'Star']);
    expect(heard).not.to.include('submit');
  });

  it('takes no press during its own request, nor one that is cancelled', async () => {
    await fixture('<flux-toggle data-loading>Pin</flux-toggle>');
    await click('flux-toggle');
    expect($('flux-toggle').checked).to.be.false;
    $('flux-toggle').removeAttribute('data-loading');
    await settled();
    $('flux-toggle').addEventListener('click', (event) => event.preventDefault());
    await click('flux-toggle');
    expect($('flux-toggle').checked).to.be.false;
  });
});
