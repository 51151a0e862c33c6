import * as stories from '../../stories/rating.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  fixture,
  formBody,
  hover,
  moveMouse,
  press,
  settled,
  until,
} from '../support/index.js';

describe('flux-rating', () => {
  checkStories(stories);

  const choices = () => $$('flux-rating >>> [role=radio]');

  it('is empty until it is chosen, and has the keys of radios', async () => {
    await fixture('<form><flux-rating name="n" label="Score" max="3" clearable></flux-rating></form>');
    expect([$('flux-rating').value, formBody()]).to.eql([null, 'n=']);
    $('flux-rating').focus();
    const seen = [];
    for (const key of [' ', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Delete']) {
      await press(key);
      seen.push($('flux-rating').value);
    }
    expect(seen).to.eql([1, 2, 3, 1, 3, null]);
  });

  for (const lock of ['disabled', 'readOnly']) {
    it(`shows its score, and not the one under the pointer, once it is ${lock}`, async () => {
      await fixture('<flux-rating label="Score" value="1"></flux-rating>');
      const filled = () => $$('flux-rating >>> [part~=filled]').length;
      await hover(choices()[3]);
      await until(() => filled() === 4);
      $('flux-rating')[lock] = true;
      await until(() => filled() === 1);
      await moveMouse(300, 300);
      $('flux-rating')[lock] = false;
      await settled();
      expect(filled()).to.equal(1);
    });
  }

  it('goes from a score between two stars to the nearest on either side', async () => {
    await fixture('<flux-rating label="Score"></flux-rating>');
    for (const [key, score] of Object.entries({ ArrowRight: 4, ArrowLeft: 3 })) {
      $('flux-rating').value = 3.7;
      $('flux-rating').focus();
      await press(key);
      expect($('flux-rating').value).to.equal(score);
    }
  });

  it('takes halves, and a second press clears it', async () => {
    await fixture('<form><flux-rating name="n" label="Score" step="0.5" clearable></flux-rating></form>');
    await click(choices()[4]);
    expect([formBody(), choices()[4].ariaLabel, choices()[4].ariaChecked]).to.eql(['n=2.5', '2.5 of 5', 'true']);
    await click(choices()[4]);
    expect(formBody()).to.equal('n=');
  });

  it('shows any fraction while it is read-only', async () => {
    await fixture(stories.ReadOnly.markup);
    expect([choices(), $('flux-rating >>> [role=img]').ariaLabel]).to.eql([[], '4.3 of 5']);
    expect(+$$('flux-rating >>> .symbol')[4].style.getPropertyValue('--_fill-share')).to.be.closeTo(0.3, 0.001);
  });
});
