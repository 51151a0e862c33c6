import * as separator from '../../stories/separator.stories.js';
import { box, style } from '../support/geometry.js';
import { checkStories, expect, fixture, warnings } from '../support/index.js';

describe('flux-separator', () => {
  checkStories(separator);

  it('is itself the rule, so that a background class colours it', async () => {
    await fixture(`<flux-separator style="background-color: red"></flux-separator>`);
    const colors = ['flux-separator', 'flux-separator >>> span'].map((each) => style(each).backgroundColor);
    expect([...colors, box('flux-separator').height]).to.eql(['rgb(255, 0, 0)', 'rgba(0, 0, 0, 0)', 1]);
  });

  it('shows what it swallowed by being written as self-closing, and warns', async () => {
    await fixture(`<flux-separator /><p>After</p>`);
    expect([warnings().length, box('p').width]).to.eql([1, document.body.clientWidth]);
  });
});
