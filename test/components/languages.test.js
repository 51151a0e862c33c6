import { registerTranslations } from 'flux-elements';
import * as english from '../../dist/i18n/en.js';
import { locales } from '../../dist/i18n/locales.js';
import { $, expect, fixture, settled, until, warnings } from '../support/index.js';

const clearable = '<flux-input label="Name" value="Ada" clearable></flux-input>';
const name = () => $('flux-input >>> .action').ariaLabel;
const placeholders = (text) => (text.match(/\{\w+\}/g) ?? []).sort();

describe('languages', () => {
  it('ships nine besides English, each with every string and its placeholders', async () => {
    expect([...locales.keys()]).to.have.members(['de', 'fr', 'es', 'pt', 'it', 'nl', 'ja', 'zh', 'ar']);
    for (const [language, code] of locales) {
      const strings = (await code.load(language)).default;
      for (const key in english)
        expect(placeholders(strings[key]), `${language} ${key}`).to.eql(placeholders(english[key][key]));
    }
  });

  it('follows the nearest lang, also as it changes, and fetches only that language', async () => {
    const fetched = () =>
      performance.getEntriesByType('resource').flatMap((each) => each.name.match(/cdn\/(\w\w)-/)?.[1] ?? []);
    await fixture(`<div lang="fr"><p lang="de-AT">${clearable}</p></div>`);
    await until(() => name() === 'Leeren');
    await until(() => fetched().join() === 'de');
    $('p').removeAttribute('lang');
    await until(() => name() === 'Effacer');
  });

  it('finds a lang outside a shadow root', async () => {
    await fixture('<div lang="ja"></div>');
    $('div[lang]').attachShadow({ mode: 'open' }).innerHTML = clearable;
    await until(() => $('div >>> flux-input >>> .action').ariaLabel === 'クリア');
  });

  it('falls back to English, until the page registers the language', async () => {
    await fixture(`<p lang="sv">${clearable}</p>`);
    expect(name()).to.equal('Clear');
    registerTranslations('sv', { clear: 'Rensa' });
    await settled();
    expect(name()).to.equal('Rensa');
  });

  it("puts the page's string for a region before ours, and keeps ours for the rest", async () => {
    registerTranslations('pt-PT', { showPassword: 'Mostrar palavra-passe' });
    await fixture('<flux-input lang="pt-PT" type="password" label="Senha" value="a" viewable clearable></flux-input>');
    await until(() => name() === 'Limpar');
    expect($('flux-input >>> .action + .action').ariaLabel).to.equal('Mostrar palavra-passe');
  });

  it('warns of a string that does not exist', () => {
    registerTranslations('de', { clera: 'Leeren' });
    expect(warnings()[0]).to.include('has no string "clera"');
  });
});
