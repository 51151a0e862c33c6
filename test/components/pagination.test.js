import * as stories from '../../stories/pagination.stories.js';
import { $, $$, checkStories, click, expect, fixture, listen, press, warnings } from '../support/index.js';

const pager = (attributes) => fixture(`<flux-pagination ${attributes}></flux-pagination>`);
const button = (name) => $(`flux-pagination >>> [aria-label="${name}"]`);
const summary = () => $('flux-pagination >>> [part=summary]').textContent;
const numbers = () =>
  $$('flux-pagination >>> .number')
    .map((each) => (each.ariaCurrent ? `[${each.textContent}]` : each.textContent))
    .join(' ');

describe('flux-pagination', () => {
  checkStories(stories);

  for (const [attributes, shown] of Object.entries({
    'total="45" page="2"': '1 [2] 3',
    'total="300" page="4"': '1 2 3 [4] 5 … 20',
    'total="300" page="10"': '1 … 9 [10] 11 … 20',
    'total="300" page="99"': '1 … 16 17 18 19 [20]',
    'total="30" page="-3"': '[1] 2',
    'total="3" page="2.7" per-page="0"': '1 [2] 3',
    'total="0"': '[1]',
  })) {
    it(`shows ${shown} for ${attributes}`, async () => {
      await pager(attributes);
      expect(numbers()).to.equal(shown);
    });
  }

  it('warns of a page that is no number, and shows the first', async () => {
    await pager('total="30" page="last"');
    expect([numbers(), warnings().length]).to.eql(['[1] 2', 1]);
  });

  it('fires input and change for a press, and neither for the same page or a script', async () => {
    const heard = listen(await pager('total="40"'), 'input', 'change');
    await click(button('Page 3'));
    await click(button('Page 3'));
    expect([$('flux-pagination').page, summary()]).to.eql([3, 'Showing 31 to 40 of 40']);
    $('flux-pagination').page = 1;
    expect(heard).to.eql(['input', 'change']);
  });

  it('keeps the focus when the pressed button changes or is disabled', async () => {
    await pager('total="300" page="18"');
    const focusedName = () => $('flux-pagination').shadowRoot.activeElement.ariaLabel;
    button('Next page').focus();
    await press('Enter');
    expect(focusedName()).to.equal('Next page');
    await press('Enter');
    expect(focusedName()).to.equal('Page 20');
    await click(button('Page 16'));
    expect(focusedName()).to.equal('Page 16');
  });

  it('makes links with href', async () => {
    await pager('total="30" href="/orders?page={page}"');
    expect($$('flux-pagination >>> flux-button >>> a').map((each) => each.getAttribute('href'))).to.eql([
      null,
      '/orders?page=1',
      '/orders?page=2',
      '/orders?page=2',
    ]);
  });

  it('has only previous and next without a total', async () => {
    await pager('page="2" has-more="false"');
    expect([numbers(), button('Previous page').disabled, button('Next page').disabled]).to.eql(['', false, true]);
  });

  it('writes numbers in the language of the page', async () => {
    await pager('total="12000" lang="de"');
    expect(summary()).to.contain('12.000');
  });

  it('scrolls to what scroll-to names', async () => {
    await fixture(
      `<div id="list" style="height: 200vh"></div><flux-pagination total="30" scroll-to="#list"></flux-pagination>`,
    );
    await click(button('Next page'));
    expect($('#list').getBoundingClientRect().top).to.be.closeTo(0, 1);
  });
});
