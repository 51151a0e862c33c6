import { box } from '../support/geometry.js';
import { $, $$, expect, fixture, settled } from '../support/index.js';

describe('a very long word', () => {
  const word = 'Donaudampfschifffahrtsgesellschaft'.repeat(3);
  for (const markup of [
    `<flux-heading size="2xl" level="1">${word}</flux-heading><flux-subheading>${word}</flux-subheading>`,
    `<flux-text><flux-link href="#a">${word}</flux-link></flux-text>`,
    `<flux-badge icon="check">${word}</flux-badge>`,
    `<flux-separator text="${word}"></flux-separator>`,
    `<flux-callout inline icon="check" heading="${word}" text="${word}"></flux-callout>`,
    `<flux-card><flux-card-header><flux-card-heading>${word}</flux-card-heading></flux-card-header></flux-card>`,
    `<flux-accordion><flux-accordion-item heading="${word}" expanded>${word}</flux-accordion-item></flux-accordion>`,
    `<flux-breadcrumbs><flux-breadcrumbs-item href="#a">${word}</flux-breadcrumbs-item></flux-breadcrumbs>`,
    `<flux-navbar><flux-navbar-item>${word}</flux-navbar-item></flux-navbar>`,
    `<flux-navlist><flux-navlist-group heading="${word}"><flux-navlist-item>${word}</flux-navlist-item></flux-navlist-group></flux-navlist>`,
    `<flux-brand name="${word}"></flux-brand>`,
    `<flux-profile name="${word}"></flux-profile>`,
    `<flux-pagination total="90000000" page="5000000"></flux-pagination>`,
    `<flux-table><flux-table-rows><flux-table-row><flux-table-cell>${word}</flux-table-cell></flux-table-row></flux-table-rows></flux-table>`,
  ]) {
    it(`keeps ${markup.match(/flux-\w+/)} within 288px`, async () => {
      await fixture(`<div id="narrow" style="width: 288px">${markup}</div>`);
      expect($('#narrow').scrollWidth).to.equal(288);
    });
  }

  for (const tag of ['flux-heading', 'flux-subheading', 'flux-text', 'flux-link href="#a"']) {
    const element = (text) => `<${tag} id="words" style="line-height: 20px">${text}</${tag.split(' ')[0]}>`;

    it(`breaks in <${tag}> within a grid or a flex row, also when it comes late`, async () => {
      for (const display of ['grid', 'flex']) {
        await fixture(
          `<div id="narrow" style="width: 288px; display: ${display}"><div>${element('Short')}</div></div>`,
        );
        $('#words').firstChild.data = word;
        await settled();
        expect($('#narrow').scrollWidth, display).to.equal(288);
      }
    });

    it(`is the only kind that breaks: a wide neighbour does not squeeze <${tag}>`, async () => {
      await fixture(`<div style="display: flex">${element('Orders')}<flux-separator></flux-separator></div>`);
      expect(box('#words').height).to.equal(20);
    });
  }

  it('is cut by the classes for one line or two, in a heading and in text', async () => {
    await fixture(`
      <style>
        #narrow { width: 100px }
        .truncate { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
        .line-clamp-2 { overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2 }
      </style>
      <div id="narrow">
        <flux-heading level="2" class="truncate">${word}</flux-heading><flux-heading level="2" class="line-clamp-2">${word}</flux-heading>
        <flux-text class="truncate">${word}</flux-text><flux-text class="line-clamp-2">${word}</flux-text>
      </div>`);
    expect([...$$('#narrow > *').map((each) => box(each).height), $('#narrow').scrollWidth]).to.eql([
      20, 40, 20, 40, 100,
    ]);
  });
});
