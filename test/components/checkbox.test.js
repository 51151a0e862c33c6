import { setErrors } from 'flux-elements';
import * as stories from '../../stories/checkbox.stories.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  expect,
  fixture,
  formBody,
  likeNative,
  listen,
  press,
  settled,
} from '../support/index.js';

for (const tag of ['flux-checkbox', 'flux-switch']) {
  describe(`${tag}, as a checkbox`, () => {
    const markup = `<form id="f"><${tag} id="c" name="n"></${tag}></form>`;

    likeNative('turns over for a click and for Space', markup, async ({ c }) => {
      await click(c);
      await press(' ');
      c.click();
    });

    likeNative('has its new state during the click, and gives it up if that is cancelled', markup, ({ c, f, note }) => {
      f.addEventListener('click', (event) => {
        note(c.checked, formBody(f));
        event.preventDefault();
      });
      c.click();
      note(c.checked, formBody(f));
    });

    likeNative('follows its checked attribute until it has been changed', markup, ({ c, note }) => {
      c.setAttribute('checked', '');
      note(c.checked);
      c.checked = true;
      c.removeAttribute('checked');
    });

    it('takes a click on its words as one click, and leaves a link in them alone', async () => {
      await fixture(`<${tag} id="c"><span>I accept the</span> <a href="#terms">terms</a></${tag}>`);
      const heard = listen($('#c'), 'click', 'input', 'change');
      await click('span');
      expect([heard, $('#c').checked, document.activeElement.id]).to.eql([['click', 'input', 'change'], true, 'c']);
      await click('a');
      expect([$('#c').checked, location.hash]).to.eql([true, '#terms']);
      expect((await accessible('#c')).name).to.equal('I accept the terms');
    });

    it('turns over once inside a native label', async () => {
      await fixture(`<label><${tag} id="c" label="Own"></${tag}><span>Outer</span></label>`);
      const states = [];
      for (const target of ['span', '#c >>> #control', '#c >>> #label']) {
        await click(target);
        states.push($('#c').checked);
      }
      expect(states).to.eql([true, false, true]);
    });

    it('takes a boolean value for its state, as v-model gives it without a type', async () => {
      await fixture(markup);
      $('#c').value = true;
      expect([$('#c').checked, formBody()]).to.eql([true, 'n=on']);
      await click('#c');
      expect($('#c').value).to.be.false;
    });
  });
}

describe('flux-checkbox', () => {
  checkStories(stories);

  const group = (attributes = '') =>
    fixture(`
      <form><flux-checkbox-group id="g" name="n[]" ${attributes}>
        <flux-checkbox-all id="all" label="All"></flux-checkbox-all>
        <table><tr>
          <td><flux-checkbox id="a" value="a,b"></flux-checkbox></td>
          <td><flux-checkbox id="b" value="0"></flux-checkbox></td>
          <td><flux-checkbox id="off" value="off" disabled></flux-checkbox></td>
          <td><input id="text"></td>
        </tr></table>
      </flux-checkbox-group></form>`);

  it('is mixed until it is pressed', async () => {
    await fixture('<flux-checkbox id="c" indeterminate></flux-checkbox>');
    expect($('#c >>> input').indeterminate).to.be.true;
    await click('#c');
    expect([$('#c').indeterminate, $('#c >>> input').indeterminate, $('#c').checked]).to.eql([false, false, true]);
  });

  it('takes the default of a group from a JSON array or from one value', async () => {
    await group(`value='["a,b", 0]'`);
    expect(formBody()).to.equal('n[]=a,b&n[]=0');
    await group(`value="a,b"`);
    expect($('#g').value).to.eql(['a,b']);
  });

  it('keeps a value through an edit until its checkbox arrives', async () => {
    await group();
    $('#g').value = [7];
    await click('#b');
    expect([$('#g').value, formBody()]).to.eql([['0', '7'], 'n[]=0']);
    $('#g').append(Object.assign(document.createElement('flux-checkbox'), { value: 7 }));
    expect(formBody()).to.equal('n[]=0&n[]=7');
  });

  it('does not pass off an edit of another control inside the group as its own', async () => {
    await group();
    const [own, form, item] = ['#g', 'form', '#a'].map((target) => listen($(target), 'input'));
    await click('#text');
    await press('x');
    expect([own, form]).to.eql([[], ['input']]);
    await click('#a');
    expect([own.length, form.length, item.length]).to.eql([1, 2, 1]);
  });

  it('ticks all that are enabled with one edit, and is mixed in between', async () => {
    await group();
    const heard = listen($('form'), 'input', 'change');
    await click('#all');
    expect([$('#g').value, heard, $('#all').checked]).to.eql([['a,b', '0'], ['input', 'change'], true]);
    await click('#a');
    expect([$('#all >>> input').indeterminate, $('#all >>> input').checked]).to.eql([true, false]);
    await click('#all');
    await click('#all');
    expect([$('#g').value, formBody(), $('#all >>> input').indeterminate]).to.eql([[], '', false]);
  });

  it('leaves checkboxes with names of their own to post and to tell the form', async () => {
    await fixture(`<form><flux-checkbox-group label="Flags">
      <flux-checkbox id="a" name="a" label="A"></flux-checkbox><flux-checkbox name="b" label="B"></flux-checkbox>
    </flux-checkbox-group></form>`);
    const targets = [];
    $('form').addEventListener('change', ({ target }) => targets.push(target.id));
    await click('#a');
    expect([formBody(), targets]).to.eql(['a=on', ['a']]);
  });

  it('lets a link in a card be followed, and the rest of the card be pressed', async () => {
    await fixture(`<flux-checkbox-group variant="cards"><flux-checkbox id="c">
      <flux-checkbox-indicator></flux-checkbox-indicator><p>Plan</p><div><a href="#more">More</a></div>
    </flux-checkbox></flux-checkbox-group>`);
    await click('a');
    expect([$('#c').checked, location.hash]).to.eql([false, '#more']);
    await click('p');
    expect(getComputedStyle($('flux-checkbox-indicator >>> span'), '::after').opacity).to.equal('1');
  });

  it('follows required through every way in which the last tick can go', async () => {
    await group('required');
    const valid = [];
    for (const step of [
      () => $('#all').click(),
      () => ($('#b').checked = false),
      () => $('#a').remove(),
      () => ($('#g').value = ['0']),
      () => $('form').reset(),
    ]) {
      step();
      valid.push($('form').checkValidity());
    }
    expect(valid).to.eql([true, true, false, true, false]);
  });

  it('shows a server’s error for one of its values on the group', async () => {
    await group();
    expect(setErrors($('form'), { message: 'Invalid', errors: { 'n.1': ['Not allowed'] } })).to.eql({});
    await settled();
    expect([$('#g >>> [role=alert]').textContent, document.activeElement.id]).to.eql(['Not allowed', 'a']);
  });

  it('leaves a message to the flux-error of its name', async () => {
    await fixture(
      '<form><flux-checkbox name="t" label="Terms"></flux-checkbox><flux-error name="t"></flux-error></form>',
    );
    setErrors($('form'), { t: 'Accept' });
    await settled();
    expect($$('* >>> [role=alert]').map((alert) => alert.getRootNode().host.localName)).to.eql(['flux-error']);
  });

  it('keeps its input over its box, whatever the padding and alignment', async () => {
    for (const tag of ['flux-checkbox', 'flux-switch']) {
      await fixture(`<${tag} id="c" label="A" description="B" style="padding: 20px; align-items: center"></${tag}>`);
      const [input, box] = $$('#c >>> input,.indicator').map((each) => each.getBoundingClientRect());
      const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
      expect([middle(input), input.height], tag).to.eql([middle(box), 24]);
    }
  });

  it('restyles its checkboxes when the variant of the group changes', async () => {
    await group('variant="pills"');
    $('#g').variant = 'buttons';
    await settled();
    expect($$('flux-checkbox:state(buttons):not(:state(pills))')).to.have.length(3);
  });
});
