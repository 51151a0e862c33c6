import * as stories from '../../stories/composer.stories.js';
import {
  $,
  accessible,
  checkStories,
  click,
  devtools,
  expect,
  fixture,
  formBody,
  listen,
  press,
  settled,
  type,
  until,
} from '../support/index.js';

/** A focused composer whose app empties it at each submit. It gives the list of what was sent. */
async function composer(attributes = '', content = '') {
  await fixture(`<form><flux-composer id="c" name="n" label="Message" ${attributes}>${content}</flux-composer></form>`);
  const sent = [];
  $('form').addEventListener('submit', () => {
    sent.push(formBody().replaceAll('\r', ''));
    $('#c').value = '';
  });
  $('#c').focus();
  return sent;
}

describe('flux-composer', () => {
  checkStories(stories);

  it('sends on Ctrl and Enter, and makes a line on Enter', async () => {
    const sent = await composer();
    await type('a');
    await press('Enter', 'b', 'Control+Enter');
    expect(sent).to.eql(['n=a\nb']);
  });

  it('with submit="enter" sends the whole text once, grows to max-rows and shrinks back', async () => {
    const sent = await composer('submit="enter" max-rows="3"');
    const height = $('#c').offsetHeight;
    await press('a', 'Shift+Enter', 'b', 'Shift+Enter', 'c', 'Shift+Enter', 'd');
    expect($('#c').offsetHeight).to.equal(height + 20);
    await press('Enter');
    expect([sent, $('#c').value, $('#c').offsetHeight]).to.eql([['n=a\nb\nc\nd'], '', height]);
  });

  devtools.it('does not send on the Enter that confirms a composition', async () => {
    const sent = await composer('submit="enter"');
    await devtools('Input.imeSetComposition', { text: '한', selectionStart: 1, selectionEnd: 1 });
    await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await devtools('Input.insertText', { text: '한' });
    expect([sent, $('#c').value]).to.eql([[], '한']);
  });

  it('does not take the events of a control in a slot for its own', async () => {
    const sent = await composer(
      'submit="enter"',
      '<flux-switch slot="footer" label="Private"></flux-switch><textarea slot="header"></textarea>',
    );
    const heard = listen($('#c'), 'input', 'change');
    await click('flux-switch');
    await click('textarea');
    await press('a', 'Enter');
    expect([heard, sent, $('#c').value]).to.eql([[], [], '']);
  });

  it('holds, sends and clears the HTML of an editor', async () => {
    const sent = await composer(
      'submit="enter" required',
      '<flux-editor slot="input" variant="borderless"></flux-editor>',
    );
    await until(() => $('flux-editor').editor);
    expect([$('form').checkValidity(), (await accessible('flux-editor')).name]).to.eql([false, 'Message']);
    const targets = [];
    $('form').addEventListener('input', (event) => targets.push(event.target.id));
    await click('flux-editor >>> #control');
    await press('a', 'b', 'Enter');
    await settled();
    expect([sent, targets, $('flux-editor >>> #control').textContent]).to.eql([['n=<p>ab</p>'], ['c', 'c'], '']);
  });
});
