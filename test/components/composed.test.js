/* How one family looks inside another. */
import { box, style } from '../support/geometry.js';
import { $, $$, expect, fixture, until } from '../support/index.js';
import { still } from '../support/wait.js';

const long = 'Wolfeschlegelsteinhausen International Logistics GmbH';
const inside = (selector, host = '#it') => $(host).shadowRoot.querySelector(selector);
const within = (width, content) => fixture(`<div style="width: ${width}px">${content}</div>`);
const table = (cell, attributes = '') => `
  <flux-table><flux-table-rows><flux-table-row>
    <flux-table-cell>${long}</flux-table-cell><flux-table-cell id="cell" ${attributes}>${cell}</flux-table-cell>
  </flux-table-row></flux-table-rows></flux-table>`;
const select = (attributes, label = 'Design') =>
  `<flux-select ${attributes}><flux-select-option selected>${label}</flux-select-option></flux-select>`;
const item = (actions) => `
  <flux-item>
    <flux-item-heading>Notifications</flux-item-heading><flux-item-actions>${actions}</flux-item-actions>
  </flux-item>`;

describe('a table that is short of room', () => {
  const typed = {
    'an input': ['<flux-input id="it"></flux-input>', 64],
    'an input in a field': ['<flux-field><flux-input id="it"></flux-input></flux-field>', 64],
    'an input in a group': [
      '<flux-input-group><flux-input id="it"></flux-input><flux-button>Go</flux-button></flux-input-group>',
      60,
    ],
    'a number': ['<flux-number-input id="it"></flux-number-input>', 64],
    'a phone number': ['<flux-phone id="it"></flux-phone>', 100],
    'a typed date': ['<flux-date-picker id="it" type="input"></flux-date-picker>', 70],
    'a textarea': ['<flux-textarea id="it"></flux-textarea>', 128],
    'a native select': [select('id="it"'), 100],
    'a combobox': [select('id="it" variant="combobox"'), 64],
  };
  for (const [name, [markup, least]] of Object.entries(typed)) {
    it(`leaves room for the text of ${name}`, async () => {
      await within(300, table(markup));
      expect(box(inside('.box > :is(input, select, textarea)')).width).to.be.at.least(least - 1);
    });
  }

  const chosen = {
    listbox: select('id="it" variant="listbox"'),
    date: '<flux-date-picker id="it" value="2026-03-09"></flux-date-picker>',
    'native date and time': '<flux-input id="it" type="datetime-local" value="2026-03-09T14:30"></flux-input>',
    time: '<flux-time-picker id="it" value="14:30"></flux-time-picker>',
  };
  for (const [name, markup] of Object.entries(chosen)) {
    it(`shows all of a chosen ${name}`, async () => {
      await within(300, `${markup.replace('id="it"', 'id="free" style="width: max-content"')}${table(markup)}`);
      expect(box('#it').width).to.be.closeTo(box('#free').width, 1);
    });
  }

  const rows = {
    'a rating': '<flux-rating id="it" value="3"></flux-rating>',
    'a group of avatars': `<flux-avatar-group id="it">${'<flux-avatar name="A"></flux-avatar>'.repeat(3)}</flux-avatar-group>`,
    segments: `<flux-radio-group id="it" variant="segmented">${'<flux-radio label="Day"></flux-radio>'.repeat(3)}</flux-radio-group>`,
  };
  for (const [name, markup] of Object.entries(rows)) {
    it(`keeps ${name} whole`, async () => {
      await within(300, `${markup.replace('id="it"', 'id="free" style="width: max-content"')}${table(markup)}`);
      expect(box('#it').width).to.be.closeTo(box('#free').width, 1);
    });
  }

  it('keeps a width that the page gives a control', async () => {
    for (const width of ['width: 48px', 'max-width: 48px']) {
      await within(300, table(`<flux-input style="${width}"></flux-input>`));
      expect(box($$('flux-input').at(-1).shadowRoot.querySelector('.box')).width).to.equal(48);
    }
  });

  it('lets a field shrink in a modal that opens from a cell', async () => {
    const row = `<div style="display: flex; width: 100px"><div>${select('id="it" variant="listbox"', long)}</div></div>`;
    await within(300, table(`<flux-modal aria-label="Edit" show>${row}</flux-modal>`));
    expect(box('#it').width).to.equal(100);
  });
});

describe('a control whose content sets its width, outside a table', () => {
  const short = {
    'a native select': select('id="it"', '10'),
    'a native list': select('id="it" multiple', '10'),
    'a number of one digit': '<flux-input id="it" type="number" min="0" max="9"></flux-input>',
  };
  for (const [name, markup] of Object.entries(short)) {
    it(`is no wider than ${name} needs`, async () => {
      await within(600, `<div style="display: flex">${markup}</div>`);
      const { width } = box('#it');
      Object.assign(inside('#control').style, { width: 'auto', flex: 'auto' });
      expect(width).to.be.closeTo(box('#it').width, 1);
    });
  }

  it('is as narrow in a modal that opens from a cell', async () => {
    const row = (id) => `<div style="display: flex">${select(`id="${id}"`, '10')}</div>`;
    await within(600, row('free') + table(`<flux-modal aria-label="Edit" show>${row('it')}</flux-modal>`));
    await still();
    expect(box('#it').width).to.be.closeTo(box('#free').width, 1);
    expect(box('#it').width).to.be.below(80);
  });
});

describe('a bar whose content sets its width', () => {
  for (const tag of ['flux-slider', 'flux-progress']) {
    it(`has a length as a ${tag}, and still shrinks`, async () => {
      await within(600, `${item(`<${tag} id="it"></${tag}>`)}<${tag} id="short" style="width: 40px"></${tag}>`);
      expect(box('#it').width).to.be.at.least(128);
      expect(box(inside('.track, #control', '#short')).width).to.be.at.most(40);
    });
  }
});

describe('text beside a wide control', () => {
  it('keeps some room in an item', async () => {
    await within(300, item('<flux-number-input id="it"></flux-number-input>'));
    expect(box('flux-item-heading').width).to.be.at.least(90);
    expect(box('#it').right).to.be.below(box('flux-item').right);
  });

  it('does not push the buttons out of an item', async () => {
    await within(440, item('<flux-button style="width: 110px">Go</flux-button>'.repeat(3)));
    expect(box('flux-item-heading').width).to.be.at.least(128);
    for (const button of $$('flux-button')) expect(box(button).right).to.be.below(box('flux-item').right);
  });

  it('keeps some room in an inline composer', async () => {
    await within(340, `<flux-composer id="it" inline>${select('slot="actions-leading"', long)}</flux-composer>`);
    expect(box(inside('textarea')).width).to.be.at.least(100);
  });

  it('keeps some room in an input group', async () => {
    await within(340, `<flux-input-group>${select('', long)}<flux-input id="it"></flux-input></flux-input-group>`);
    expect(box('#it').width).to.be.at.least(64);
  });
});

describe('an error in a table', () => {
  it('wraps within its cell', async () => {
    await within(500, table(`<flux-input id="it" error="${long} has none of these in stock."></flux-input>`));
    expect(inside('#error').scrollWidth).to.be.at.most(box('#it').width + 1);
    expect(box('#it').width).to.be.below(300);
  });
});

describe('an input group', () => {
  it('carries its outline round a file input, which has none alone', async () => {
    const file = (id) => `<flux-input id="${id}" type="file"></flux-input>`;
    await within(600, `<flux-input-group>${file('it')}<flux-button>Go</flux-button></flux-input-group>${file('free')}`);
    const outline = (host) => getComputedStyle(inside('.box', host), '::before');
    const { content, borderRightWidth, borderTopRightRadius } = outline('#it');
    expect([content, borderRightWidth, borderTopRightRadius]).to.eql(['""', '1px', '0px']);
    expect(outline('#free').content).to.equal('none');
  });

  it('leaves an autocomplete the width that the page gives it', async () => {
    await within(
      600,
      '<flux-input-group><flux-autocomplete style="width: 200px"></flux-autocomplete></flux-input-group>',
    );
    expect(box('flux-autocomplete').width).to.equal(200);
  });

  for (const tag of ['flux-autocomplete', 'flux-number-input', 'flux-phone']) {
    it(`is filled by a ${tag}`, async () => {
      await within(600, `<flux-input-group><${tag}></${tag}><flux-button>Go</flux-button></flux-input-group>`);
      expect(box('flux-button').right).to.be.closeTo(box('flux-input-group').right, 0.1);
    });
  }
});

describe('controls in a row', () => {
  it('are as high as each other when one is a tiny pillbox', async () => {
    await fixture(`
      <flux-pillbox size="xs" multiple><flux-pillbox-option selected>Design</flux-pillbox-option></flux-pillbox>`);
    expect(box('flux-pillbox').height).to.equal(24);
  });

  it('fade alike when one is a disabled native select', async () => {
    await fixture(select('id="it" disabled'));
    expect(style(inside('select')).opacity).to.equal('1');
  });
});

describe('a background', () => {
  const dark = (content) => fixture(`<div class="dark">${content}</div>`);

  for (const variant of ['primary', 'danger']) {
    it(`of a ${variant} button gives its ink to a badge`, async () => {
      await fixture(`<flux-button variant="${variant}">Inbox <flux-badge>2</flux-badge></flux-button>`);
      expect(style('flux-badge').color).to.equal(style('flux-button').color);
    });
  }

  for (const tag of ['flux-modal', 'flux-kanban-card', 'flux-item']) {
    it(`of a dark ${tag} is that of a sticky cell in it`, async () => {
      await dark(`<${tag} id="it" aria-label="Orders" show>${table('1', 'sticky')}</${tag}>`);
      expect(style('#cell').backgroundColor).to.equal(style('#it').backgroundColor);
    });
  }

  it('of a dark filled card stands out from the card around it', async () => {
    await dark('<flux-card><flux-card id="it" variant="filled"></flux-card></flux-card>');
    expect(style('#it').backgroundColor).not.to.equal(style('flux-card').backgroundColor);
  });
});

describe('a chart in a card', () => {
  it('reaches both edges with negative margins', async () => {
    await within(300, '<flux-card><flux-chart style="margin-inline: -24px"></flux-chart></flux-card>');
    expect(box('flux-chart').width).to.equal(298);
  });

  it('still takes the rest of a row', async () => {
    await within(300, '<div style="display: flex"><b style="flex: 0 0 100px"></b><flux-chart></flux-chart></div>');
    expect(box('flux-chart').width).to.equal(200);
  });
});

describe('a stepper that comes first in a modal', () => {
  it('ends short of the close button', async () => {
    const steps = '<flux-stepper-step heading="Account"></flux-stepper-step>'.repeat(3);
    await fixture(
      `<flux-modal aria-label="Set up" show><form><flux-stepper id="it">${steps}</flux-stepper></form></flux-modal>`,
    );
    const close = await until(() => inside('.corner button', 'flux-modal'));
    expect(box(inside('li:last-child')).right).to.be.at.most(box(close).left);
  });
});
