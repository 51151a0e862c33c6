import * as stories from '../../stories/avatar.stories.js';
import { box, style } from '../support/geometry.js';
import { $, $$, accessible, checkStories, expect, fixture, hover, until } from '../support/index.js';

const face = () => $('flux-avatar >>> #face').textContent.trim();
const picture = 'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E';

describe('flux-avatar', () => {
  checkStories(stories);

  for (const [name, initials] of Object.entries({
    'lee van sample': 'LS',
    Sample: 'Sa',
    'łucja ćwiczenie': 'ŁĆ',
    'Le\u0301a': 'Le\u0301',
    '  (Dana)   "Demo" ': 'DD',
    'E\u0301lise Exemple': 'E\u0301E',
    'иван пример': 'ИП',
    '𠮷田 見本': '𠮷見',
    '👩‍👩‍👧 Family': '👩‍👩‍👧F',
    'مثال تجريبي': 'م\u200cت',
  })) {
    it(`makes ${initials} of ${name}`, async () => {
      await fixture(`<flux-avatar name='${name}'></flux-avatar>`);
      expect(face()).to.equal(initials);
    });
  }

  it('falls back to initials when the image is broken, and tries a new address', async () => {
    await fixture(`<flux-avatar name="Lee Sample" initials:single src="data:image/png,broken"></flux-avatar>`);
    await until(() => face() === 'L');
    $('flux-avatar').src = picture;
    await until(() => $('flux-avatar >>> img').complete);
    expect(await accessible('flux-avatar >>> #face')).to.include({ name: 'Lee Sample' });
  });

  it('has its sizes, and takes another from a class', async () => {
    const sizes = ['xs', 'sm', 'md', 'lg', 'xl'].map((size) => `<flux-avatar size="${size}"></flux-avatar>`);
    await fixture(`${sizes.join('')}<flux-avatar style="width: 16px; height: 16px"></flux-avatar>`);
    expect($$('flux-avatar >>> #face').map((each) => box(each).width)).to.eql([24, 32, 40, 48, 64, 16]);
  });

  it('picks the same colour for the same seed', async () => {
    await fixture(`
      <flux-avatar color="auto" name="A" color:seed="7"></flux-avatar>
      <flux-avatar color="auto" name="B" color:seed="7"></flux-avatar>
      <flux-avatar color="auto" name="A"></flux-avatar>`);
    const [a, b, c] = $$('flux-avatar >>> #face').map((each) => style(each).backgroundColor);
    expect(a).to.equal(b).and.not.equal(c);
  });

  it('is a named link with href, and shows the name for a bare tooltip', async () => {
    await fixture(`<flux-avatar name="Lee Sample" href="#lee" tooltip></flux-avatar>`);
    expect(await accessible('flux-avatar')).to.include({ role: 'link', name: 'Lee Sample' });
    await hover('flux-avatar');
    await until(() => $('flux-avatar >>> #tooltip').textContent === 'Lee Sample');
  });
});
