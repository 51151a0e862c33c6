/* Autoplay is in `e2e/display.test.js`, which can set the clock. */
import * as stories from '../../stories/carousel.stories.js';
import { box } from '../support/geometry.js';
import { $, $$, checkStories, click, expect, fixture, itExceptIn, press, until } from '../support/index.js';
import { frame } from '../support/wait.js';

const slide = (id) =>
  `<flux-carousel-slide id="${id}" style="width: 192px; height: 120px"><input aria-label="${id}" value="ab" size="2" style="margin: 0 70px"></flux-carousel-slide>`;

/** Two of four slides show. */
async function carousel(attributes = '', beside = '') {
  await fixture(
    `${beside}<flux-carousel id="c" style="width: 400px" indicators ${attributes}>${[...'abcd'].map((id) => slide(`s-${id}`)).join('')}</flux-carousel>`,
  );
  await until(() => $$('#c >>> .dot').length > 1);
}

const whole = () =>
  $$('flux-carousel-slide')
    .filter((each) => box(each).left > box('#c').left - 1 && box(each).right < box('#c').right + 1)
    .map(({ id }) => id.at(-1))
    .join('');
const disabled = (host = '#c') =>
  $$(`${host} >>> [part~=arrow][aria-disabled]`)
    .map((each) => each.part[1])
    .join();
const dots = () =>
  $$('#c >>> .dot')
    .map((each) => (each.ariaCurrent ? 'x' : '.'))
    .join('');
const restsAt = (state) => until(() => `${whole()} ${dots()} ${disabled()}`.trim() === state, state);

describe('carousel', () => {
  checkStories(stories);

  for (const dir of ['ltr', 'rtl']) {
    it(`goes on until the last slide is whole, and only then disables next, in ${dir}`, async () => {
      await carousel(`dir="${dir}"`);
      await restsAt('ab x.. previous');
      await click('#c >>> .next');
      await restsAt('bc .x.');
      expect($('#c >>> [role=status]').textContent).to.equal('Slide 2 of 4');
      await click('#c >>> .next');
      await restsAt('cd ..x next');
      await click('#c >>> .dot');
      await restsAt('ab x.. previous');
    });
  }

  it('turns by pages and rewinds, from controls elsewhere', async () => {
    await carousel(
      'name="n" arrows="false" advance="page" wrap="rewind" scroll="instant"',
      '<flux-carousel-controls name="n"></flux-carousel-controls>',
    );
    for (const state of ['cd .x', 'ab x.']) {
      await click('flux-carousel-controls >>> .next');
      await restsAt(state);
    }
    $('#c').disabled = true;
    await until(() => disabled('flux-carousel-controls') === 'previous,next');
  });

  it('comes alive when its slides no longer fit, and follows the focus into one that is hidden', async () => {
    await carousel();
    $('#c').style.width = '816px';
    await restsAt('abcd x previous,next');
    $('#c').style.width = '400px';
    await restsAt('ab x.. previous');
    $('#s-b input').focus();
    await press('Tab', 'Tab');
    await restsAt('cd ..x next');
  });

  it('takes the arrow keys on its track, and leaves those of a control in a slide', async () => {
    await carousel('scroll="instant"');
    $('#s-a input').focus();
    await press('Home', 'ArrowRight');
    expect([$('#s-a input').selectionStart, whole()]).to.eql([1, 'ab']);
    $('#c >>> #track').focus();
    await press('ArrowRight');
    await restsAt('bc .x.');
    await press('End');
    await restsAt('cd ..x next');
  });

  itExceptIn({ firefox: 'it scrolls to an input a frame after that had the focus' })(
    'keeps a turn that comes in the frame in which the focus left a slide, or it was resized',
    async () => {
      await carousel('scroll="instant"');
      $('#s-a input').focus();
      $('#c >>> #track').focus();
      $('#c').style.width = '401px';
      $('#c >>> .next').click();
      await frame();
      await frame();
      await restsAt('bc .x.');
    },
  );

  it('does not count a slide that a style hides', async () => {
    await carousel();
    $('#s-b').style.display = 'none';
    await until(() => $('#s-d >>> div').ariaLabel === 'Slide 3 of 3');
    expect($$('#c >>> .dot').map((dot) => dot.ariaLabel)).to.eql(['Slide 1 of 3', 'Slide 2 of 3']);
    $('#s-b').style.display = '';
    await until(() => $('#s-d >>> div').ariaLabel === 'Slide 4 of 4');
  });

  it('finds its stops while it is scaled, as by a transition that shows it', async () => {
    await carousel('', '<style id="entering">#c { scale: 0.5 }</style>');
    $('#entering').remove();
    await restsAt('ab x.. previous');
    await click('#c >>> .next');
    await restsAt('bc .x.');
  });

  it('numbers its slides again when one goes', async () => {
    await carousel();
    $('#s-a').remove();
    await until(() => $('#s-d >>> div').ariaLabel === 'Slide 3 of 3' && dots().length === 2);
  });
});
