import { registerTranslations } from 'flux-elements';
import * as english from '../../dist/i18n/en.js';
import { locales } from '../../dist/i18n/locales.js';
import { $, expect, fixture, settled, until, warnings } from '../support/index.js';

const clearable = '<flux-input label="Name" value="Ada" clearable></flux-input>';
const name = () => $('flux-input >>> .action').ariaLabel;
const placeholders = (text) => (text.replace(/\{\w+, plural,.*?\}\}/g, '').match(/\{\w+\}/g) ?? []).sort();

describe('languages', () => {
  it('ships 32 besides English, each with every string and its placeholders', async () => {
    expect([...locales.keys()]).to.include.members(['de', 'fr', 'es', 'pt', 'it', 'nl', 'ja', 'zh', 'ar']);
    expect(locales.size).to.be.at.least(32);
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

  it('gives slotted content the language of its parent, and not that around its slot', async () => {
    await fixture('<div lang="ja"></div>');
    $('div[lang]').attachShadow({ mode: 'open' }).innerHTML = '<p lang="fr"><slot></slot></p>';
    $('div[lang]').innerHTML = clearable;
    await until(() => name() === 'クリア');
  });

  it('falls back to English, until the page registers the language', async () => {
    await fixture(`<p lang="sw">${clearable}</p>`);
    expect(name()).to.equal('Clear');
    registerTranslations('sw', { clear: 'Futa' });
    await settled();
    expect(name()).to.equal('Futa');
  });

  it("puts the page's string for a region before ours, and keeps ours for the rest", async () => {
    registerTranslations('pt-PT', { showPassword: 'Mostrar palavra-passe' });
    await fixture('<flux-input lang="pt-PT" type="password" label="Senha" value="a" viewable clearable></flux-input>');
    await until(() => name() === 'Limpar');
    expect($('flux-input >>> .action + .action').ariaLabel).to.equal('Mostrar palavra-passe');
  });

  for (const [tag, words] of [
    ['zh-TW', '顯示密碼'],
    ['zh-Hant-HK', '顯示密碼'],
    ['zh-SG', '显示密码'],
    ['no', 'Vis passord'],
    ['sv_FI', 'Visa lösenord'],
    ['iw', 'הצגת הסיסמה'],
    ['de-not a tag', 'Passwort anzeigen'],
  ]) {
    it(`finds the nearest language to ${tag}`, async () => {
      await fixture(`<flux-input lang="${tag}" type="password" label="A" viewable></flux-input>`);
      await until(() => name() === words);
    });
  }

  it('gives each number the plural of its language', async () => {
    for (const [language, count, words] of [
      ['en', 1, 'Choose at most 1 day.'],
      ['en', 2, 'Choose at most 2 days.'],
      ['cs', 1, 'Vyberte nejvýše 1 den.'],
      ['cs', 3, 'Vyberte nejvýše 3 dny.'],
      ['cs', 5, 'Vyberte nejvýše 5 dní.'],
      ['ru', 21, 'Выберите не более 21 дня.'],
    ]) {
      const range = `mode="range" max-range="${count}" value="2026-03-01/2026-04-30"`;
      await fixture(`<flux-date-picker lang="${language}" label="A" ${range}></flux-date-picker>`);
      await until(() => $('flux-date-picker').validationMessage === words, words);
    }
  });

  it('warns of a string that does not exist', async () => {
    registerTranslations('de', { clera: 'Leeren' });
    await until(() => warnings()[0]?.includes('has no string "clera"'));
  });
});
