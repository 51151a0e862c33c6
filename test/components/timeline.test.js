import * as stories from '../../stories/timeline.stories.js';
import { box } from '../support/geometry.js';
import { $, $$, checkStories, expect, expectAccessible, fixture, until } from '../support/index.js';
import { frame } from '../support/wait.js';

const item = (attributes = '', content = 'Event') => `<flux-timeline-item ${attributes}>
  <flux-timeline-indicator></flux-timeline-indicator><flux-timeline-content>${content}</flux-timeline-content></flux-timeline-item>`;

/** Whether the lines of a timeline run from its first indicator that shows to its last, with no other break. */
function isJoined(id, [from, to] = ['top', 'bottom']) {
  const discs = $$(`#${id} > * > flux-timeline-indicator`)
    .map(box)
    .filter(({ width }) => width);
  const lines = $$(`#${id} > * >>> [part=line]`)
    .map(box)
    .filter((each) => each[to] > each[from]);
  const all = [...discs, ...lines].sort((one, other) => one[from] - other[from]);
  return (
    all[0] === discs[0] &&
    all.at(-1) === discs.at(-1) &&
    all.every((each, at) => !at || Math.abs(each[from] - all[at - 1][to]) < 1)
  );
}

describe('timeline', () => {
  checkStories(stories);

  it('joins its own indicators, with another timeline in its last item', async () => {
    const inner = `<flux-timeline id="inner" horizontal>${item().repeat(3)}</flux-timeline>`;
    await fixture(
      `<flux-timeline id="outer">${item('align="end"', 'A<br>B<br>C')}${item('size="lg"')}${item('', inner)}</flux-timeline>`,
    );
    expect([isJoined('outer'), isJoined('inner', ['left', 'right'])]).to.eql([true, true]);
  });

  it('starts and ends at the items that show, however the others are hidden', async () => {
    await fixture(`<flux-timeline id="t">${item('hidden')}${item().repeat(3)}</flux-timeline>`);
    expect(isJoined('t')).to.be.true;
    $('#t > :last-child').style.display = 'none';
    await until(() => isJoined('t'));
    $('#t > *').hidden = false;
    await until(() => isJoined('t'));
  });

  it('keeps its words whole and scrolls, for as long as it is too narrow', async () => {
    await fixture(
      `<flux-timeline id="t" horizontal style="width: 288px">${item('', '<span>Confirmation</span> of a long and wordy kind').repeat(6)}</flux-timeline>`,
    );
    const list = $('#t >>> [role=list]');
    await until(() => list.tabIndex === 0);
    expect($$('#t span').map((each) => each.getClientRects().length)).to.eql([1, 1, 1, 1, 1, 1]);
    expect([$('#t').scrollWidth, list.scrollWidth > 288, isJoined('t', ['left', 'right'])]).to.eql([288, true, true]);
    await expectAccessible();
    $('#t').style.width = '1200px';
    await until(() => !list.hasAttribute('tabindex'));
  });

  it('stops measuring once it is laid out', async () => {
    await fixture(`<flux-timeline>${item('id="a"')}${item()}</flux-timeline>`);
    let reads = 0;
    $('#a').checkVisibility = () => ++reads > 0;
    await until(async () => {
      const before = reads;
      await frame().then(frame);
      return reads === before;
    });
  });

  it('aligns an indicator with its content', async () => {
    await fixture(
      `<flux-timeline align="start">${item('id="a"', 'A<br>B<br>C')}${item('id="b" align="end"', 'A<br>B<br>C')}</flux-timeline>`,
    );
    expect(box('#a > *').top).to.equal(box('#a').top);
    expect(box('#b > *').bottom).to.equal(box('#b').bottom);
  });

  it('is a list that tells a screen reader each status', async () => {
    await fixture(
      `<flux-timeline>${['complete', 'current', 'incomplete'].map((each) => item(`status="${each}"`)).join('')}</flux-timeline>`,
    );
    const told = $$('flux-timeline-item >>> [role=listitem]').map(
      (each) => each.ariaCurrent ?? each.textContent.trim(),
    );
    expect(told).to.eql(['Completed', 'step', 'Not completed']);
  });
});
