import * as stories from '../../stories/slider.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  devtools,
  expect,
  fixture,
  formBody,
  listen,
  press,
  settled,
  until,
} from '../support/index.js';
import { drag, pointIn, swipe } from '../support/gestures.js';
import { frame } from '../support/wait.js';

const at = (share) => pointIn('#c >>> #rail', share);

async function slider(attributes) {
  await fixture(
    `<form style="width: 416px; padding: 20px"><flux-slider id="c" name="n" label="Level" ${attributes}></flux-slider></form>`,
  );
  $('#c').focus();
}

describe('flux-slider', () => {
  checkStories(stories);

  it('reaches every decimal step by key, and both ends by drag', async () => {
    await slider('min="17.2" max="18.2" step="0.1"');
    const seen = [];
    for (let step = 0; step < 11; step++) {
      await press('ArrowRight');
      seen.push($('#c').value);
      expect($('#c >>> input').ariaValueText).to.match(/^\d\d\.\d$/);
    }
    expect(seen).to.eql([17.3, 17.4, 17.5, 17.6, 17.7, 17.8, 17.9, 18, 18.1, 18.2, 18.2]);
    const heard = listen($('#c'), 'change');
    await drag(at(1), at(0.5), at(-0.02));
    expect([formBody(), heard]).to.eql(['n=17.2', ['change']]);
    await drag(at(0), at(1.02));
    expect(formBody()).to.equal('n=18.2');
  });

  it('takes big steps', async () => {
    await slider('value="50" big-step="20"');
    await press('Shift+ArrowUp', 'PageUp', 'ArrowDown');
    expect($('#c').value).to.equal(89);
  });

  it('parts the thumbs of a range from either end', async () => {
    await slider('range value="100,100"');
    await drag(at(1), at(0.5));
    expect([$('#c').value, formBody()]).to.eql([[50, 100], 'n=50&n=100']);
    $('#c').value = [0, 0];
    await drag(at(0), at(0.25));
    expect($('#c').value).to.eql([0, 25]);
  });

  it('keeps the thumbs of a range apart, and tells them apart', async () => {
    await slider('range value="20,80" step="10" min-steps-between="2"');
    await press('End', 'Tab', 'Home');
    expect($$('#c >>> input').map((each) => each.ariaValueText)).to.eql(['From 60', 'To 80']);
  });

  it('follows the pointer and the keys from right to left, and resets', async () => {
    await slider('dir="rtl" value="10"');
    await drag(at(0.9), at(0.25));
    await press('ArrowLeft');
    expect($('#c').value).to.equal(76);
    expect(pointIn('#c >>> .thumb', 0.5)[0]).to.be.closeTo(at(0.24)[0], 1);
    expect(pointIn('#c >>> .fill', 0)[0]).to.be.closeTo(at(0.24)[0], 1);
    $('form').reset();
    await settled();
    expect(pointIn('#c >>> .thumb', 0.5)[0]).to.be.closeTo(at(0.9)[0], 1);
  });

  it('goes to a tick that is pressed, and says its label', async () => {
    await fixture(stories.Ticks.markup);
    await click('flux-slider-tick >>> [part=mark]');
    expect([$('flux-slider').value, $('flux-slider >>> input').ariaValueText]).to.eql([1, 'Low']);
  });

  devtools.it('lets a finger scroll the page, and moves only for one that goes sideways', async () => {
    await slider('value="50" style="margin-block: 200px 2000px"');
    await swipe(at(0.5), [100, 0]);
    expect([$('#c').value, scrollY]).to.eql([75, 0]);
    await swipe(at(0.2), [0, -120]);
    await until(() => scrollY > 0);
    expect($('#c').value).to.equal(75);
    await until(async () => {
      scrollTo(0, 0);
      await frame().then(frame).then(frame);
      return !scrollY;
    }, 'the fling ends');
  });

  it('takes no more of a drag once it is disabled', async () => {
    await slider('step="10"');
    $('#c').addEventListener('input', () => ($('#c').disabled = true));
    await drag(at(0.2), at(0.5), at(0.8));
    expect($('#c').value).to.equal(20);
  });
});
