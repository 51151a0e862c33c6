/* A form hides its own members behind controls of the same name. Every story runs in a form that has them all. */
import { toast } from 'flux-elements';
import { $, $$, expect, fixture, press, settled } from '../../support/index.js';
import { storyFamilies } from '../../support/selection.js';

const members = [];
for (let type = HTMLFormElement.prototype; type !== Object.prototype; type = Object.getPrototypeOf(type)) {
  members.push(...Object.getOwnPropertyNames(type));
}
// The helpers of the tests read these two.
const names = members.filter((name) => !['shadowRoot', 'isConnected'].includes(name));
const hiders = names.map((name) => `<input type="hidden" name="${name}">`).join('');
const withoutForms = (markup) => markup.replace(/<(\/?)form\b/g, '<$1div');

for (const [family, stories] of await storyFamilies()) {
  it(`${family} renders, takes keys and resets in a form whose members are all hidden`, async () => {
    const errors = [];
    const note = ({ error, reason }) => errors.push(String((error ?? reason)?.stack));
    const types = ['error', 'unhandledrejection'];
    for (const type of types) addEventListener(type, note);

    const markup = Object.values(stories).map((story) => withoutForms(story.markup ?? ''));
    const page = await fixture(`<form lang="fr">${hiders}<button id="first" type="button"></button><div></div></form>`);
    for (const each of markup) {
      $('form > div').innerHTML = each;
      $('#first').focus();
      await press('Tab', 'ArrowDown', 'a', 'Escape');
      toast('Saved').close();
      const form = page.firstElementChild;
      HTMLFormElement.prototype.reset.call(form);
      HTMLFormElement.prototype.checkValidity.call(form);
      await settled();
      expect([...new FormData(form).keys()]).to.include.members(names);
      expect($$(':not(:defined)')).to.eql([]);
    }

    for (const type of types) removeEventListener(type, note);
    expect(errors).to.eql([]);
  });
}
