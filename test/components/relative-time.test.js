/* The shared timer and the user's zone are in `e2e/dates.test.js`, which can set the clock. */
import * as stories from '../../stories/relative-time.stories.js';
import { fromToday, plain } from '../support/dates.js';
import { $, checkStories, expect, fixture, hover, until, warnings } from '../support/index.js';

const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString();

async function words(datetime, attributes = '') {
  await fixture(`<flux-relative-time id="c" datetime="${datetime}" ${attributes}>Fallback</flux-relative-time>`);
  return plain($('#c >>> time')?.textContent ?? '');
}

describe('relative time', () => {
  checkStories(stories);

  it('words an instant or a day in the unit that suits it', async () => {
    expect(await words(inMinutes(-5))).to.equal('5 minutes ago');
    expect(await words(inMinutes(180))).to.equal('in 3 hours');
    expect(await words(inMinutes(-5).replace('T', ' ').replace('Z', '+00'))).to.equal('5 minutes ago');
    expect(await words(fromToday(-1))).to.equal('yesterday');
    expect(await words(fromToday(14))).to.equal('in 2 weeks');
    expect(await words(fromToday(-731))).to.equal('2 years ago');
    expect($('#c >>> time').dateTime).to.equal(fromToday(-731));
  });

  it('follows variant, numeric and the language', async () => {
    expect(await words(inMinutes(-5), 'variant="short"')).to.match(/^5 min\.? ago$/);
    expect(await words(fromToday(-1), 'numeric="always"')).to.equal('1 day ago');
    expect(await words(fromToday(1), 'lang="de"')).to.equal('morgen');
    expect(await words(fromToday(1), 'lang="de" locale="fr"')).to.equal('demain');
  });

  it('shows the date past its threshold, and the full date in a bare tooltip', async () => {
    expect(await words('2020-03-09', `threshold="30" format='{"dateStyle":"long"}' tooltip`)).to.equal('March 9, 2020');
    await hover('#c');
    await until(() => plain($('#c >>> [role=tooltip]').textContent) === 'Monday, March 9, 2020');
  });

  it('keeps up with the clock', async () => {
    const first = await words(inMinutes(-0.1));
    await until(() => $('#c >>> time').textContent !== first);
    expect($('#c >>> time').textContent).to.match(/^\d+ seconds ago$/);
  });

  it('shows its own text, and warns, for a moment that it cannot read', async () => {
    expect(await words('2026-02-30T10:00Z')).to.equal('');
    expect($('#c >>> slot').assignedNodes()[0].data).to.equal('Fallback');
    expect(warnings()).to.have.length(1);
  });
});
