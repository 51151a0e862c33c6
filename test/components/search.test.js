import { $, $$, expect, fixture, settled } from '../support/index.js';

/** A label, and the queries that find it and nothing else here. */
const cases = {
  'São Paulo': ['sao', 'SÃO', 'sa\u0303o', 'paulo sao', '  são   paulo ', 'saopaulo'],
  Łódź: ['lodz'],
  København: ['kobenhavn', 'koebenhavn'],
  Straße: ['strasse', 'STRAẞE'],
  München: ['munchen', 'muenchen'],
  Mueller: ['müller'],
  İstanbul: ['istanbul', 'ISTANBUL', 'ıstanbul'],
  Diyarbakır: ['DIYARBAKIR'],
  'Côte d’Ivoire': ["cote d'ivoire", 'divoire'],
  'Saint-Étienne': ['saint etienne'],
  'U.S.A.': ['usa'],
  'Đà Nẵng': ['da nang'],
  Οδός: ['ΟΔΟΣ', 'οδοσ'],
  Королёв: ['королев'],
  مُحَمَّد: ['محمد'],
  أمل: ['امل'],
  کیش: ['كيش'],
  שָׁלוֹם: ['שלום'],
  トウキョウ: ['とうきょう', 'ﾄｳｷｮｳ'],
  北京市: ['京'],
  서울: ['서', '성', '서우'],
  दिल्ली: ['दिल'],
  'Room 42': ['４２', '٤٢', '४२'],
  'C++': ['c++'],
  'C#': ['c#'],
  '(none)': ['('],
  Switzerland: ['swizterland', 'switzerlnd', 'switserland', 'swittzerland'],
};

describe('search', () => {
  beforeEach(() =>
    fixture(`<flux-command><flux-command-input></flux-command-input><flux-command-items>
      ${Object.keys(cases)
        .map((label) => `<flux-command-item>${label}</flux-command-item>`)
        .join('')}
    </flux-command-items></flux-command>`),
  );

  async function found(query) {
    $('flux-command-input').value = query;
    await settled();
    return $$('flux-command-item:state(shown)').map((item) => item.textContent);
  }

  for (const [label, queries] of Object.entries(cases)) {
    it(`finds ${label}`, async () => {
      for (const query of queries) expect(await found(query), query).to.eql([label]);
    });
  }

  it('finds nothing for a wrong number, or for what looks like a pattern', async () => {
    for (const query of ['room 43', '.*', '[a-z]+$^|', '\\', 'a{1,}b=<>~', 'x'.repeat(5000)]) {
      expect(await found(query), query).to.eql([]);
    }
  });
});
