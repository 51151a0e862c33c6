import * as stories from '../../stories/flag.stories.js';
import { $, accessible, checkStories, expect, fixture, until, warnings } from '../support/index.js';

describe('flux-flag', () => {
  checkStories(stories);

  const fetched = () =>
    performance.getEntriesByType('resource').flatMap(({ name }) => name.match(/flag-(\w+)\.js/)?.[1] ?? []);

  it('draws a flag from a file of its own, once it shows', async () => {
    await fixture(
      '<flux-flag country="fr" alt="France" size="xl"></flux-flag><flux-flag country="IT" hidden></flux-flag>',
    );
    await until(() => $('flux-flag >>> svg'));
    expect(fetched()).to.include('fr').and.not.include('it');
    expect([$('flux-flag').offsetWidth, $('flux-flag').offsetHeight]).to.eql([48, 32]);
    expect(await accessible('flux-flag >>> [part]')).to.include({ name: 'France' });
    $('[hidden]').hidden = false;
    $('flux-flag').country = 'SE';
    await until(() => fetched().includes('it') && fetched().includes('se'));
  });

  it('takes src before country, and warns of a country that there is not', async () => {
    await fixture(
      '<flux-flag country="DE" src="/examples/admin/logo.svg"></flux-flag><flux-flag country="ZZ"></flux-flag>',
    );
    expect(await until(() => warnings()[0])).to.include('has no flag for country="ZZ"');
    expect([!!$('flux-flag >>> img'), $('flux-flag >>> svg')]).to.eql([true, null]);
  });
});
