import * as stories from '../../stories/item.stories.js';
import { box, style } from '../support/geometry.js';
import { checkStories, expect, fixture } from '../support/index.js';

const [labelled, other] = [
  '<flux-button id="words">Edit</flux-button>',
  '<flux-switch id="other" aria-label="On"></flux-switch>',
];
const item = (
  width,
  actions,
  media = '<flux-item-media id="media"><flux-avatar name="Ada"></flux-avatar></flux-item-media>',
) =>
  `<flux-item style="width: ${width}px">${media}<flux-item-heading id="title">Title</flux-item-heading>
    <flux-item-actions>${actions}</flux-item-actions></flux-item>`;
const middle = (target) => box(target).top + box(target).height / 2;

describe('item', () => {
  checkStories(stories);

  it('centres its media, text and actions in one row', async () => {
    await fixture(item(600, labelled + other));
    for (const each of ['#media', '#words', '#other']) expect(middle(each), each).to.be.closeTo(middle('#title'), 1);
    expect(box('#other').right).to.equal(box('flux-item').right - 17);
  });

  it('drops a button with words below the text when it is narrow, and keeps other actions at the end', async () => {
    for (const actions of [labelled, labelled + other]) {
      for (const media of [undefined, '']) {
        await fixture(item(300, actions, media));
        expect(box('#words').top).to.be.above(box('#title').bottom);
        expect(box('#words').left).to.equal(box('#title').left);
      }
    }
    expect(middle('#other')).to.be.closeTo(middle('#title'), 1);
    expect(box('#other').right).to.equal(box('flux-item').right - 17);
  });

  it('gives its surface up to a group', async () => {
    await fixture(`${item(600, '')}<flux-item-group>${item(600, '')}</flux-item-group>`);
    expect(['flux-item', 'flux-item-group > *'].map((each) => style(each).borderLeftWidth)).to.eql(['1px', '0px']);
  });
});
