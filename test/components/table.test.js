import * as stories from '../../stories/table.stories.js';
import { box, style } from '../support/geometry.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  devtools,
  expect,
  fixture,
  focused,
  press,
  settled,
  until,
} from '../support/index.js';

const row = (...cells) =>
  `<flux-table-row>${cells.map((each) => `<flux-table-cell ${each}>Cell</flux-table-cell>`).join('')}</flux-table-row>`;
const table = (rows, attributes = '') => `
  <flux-table id="table" aria-label="Orders" ${attributes}>
    <flux-table-columns sticky>
      <flux-table-column id="name" sortable sticky>Name</flux-table-column>
      <flux-table-column id="plain">Status</flux-table-column>
      <flux-table-column id="last">Amount</flux-table-column>
    </flux-table-columns>
    <flux-table-rows>${rows}</flux-table-rows>
  </flux-table>`;
const roles = () =>
  $$('[role]')
    .map((each) => each.role)
    .join(' ');

describe('flux-table', () => {
  checkStories(stories);

  it('has the roles of a table, which come back when a morph removes them', async () => {
    await fixture(table(row('role="rowheader"', '', '')));
    const expected = 'table row columnheader columnheader columnheader rowgroup row rowheader cell cell';
    expect(roles()).to.equal(expected);
    for (const each of $$('[role]:not([role=rowheader])')) each.removeAttribute('role');
    await settled();
    expect(roles()).to.equal(expected);
  });

  devtools.it('is one table to a screen reader, spanning cells included', async () => {
    await fixture(table(row('colspan="2"', '')));
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const found = nodes.filter((each) => !each.ignored && /table|row|cell|header/i.test(each.role.value));
    expect(
      found
        .map((each) => each.role.value)
        .sort()
        .join(' '),
    ).to.equal('cell cell columnheader columnheader columnheader row row rowgroup table');
    expect((await accessible('#table')).name).to.equal('Orders');
  });

  it('spans columns and rows, with the styles of the tag, until the attribute goes', async () => {
    await fixture(
      table(row('id="wide" colspan="2" style="padding: 20px"', 'id="tall" rowspan="2"') + row('', 'id="under"')),
    );
    expect(box('#wide >>> td').right).to.be.closeTo(box('#plain').right, 1);
    expect(box('#tall >>> td').bottom).to.be.closeTo(box('#under').bottom, 1);
    expect(style('#wide >>> td').paddingTop).to.equal('20px');
    $('#wide').removeAttribute('colspan');
    expect([box('#wide').right, $('#wide').role]).to.eql([box('#name').right, 'cell']);
  });

  it('keeps its columns through wrappers', async () => {
    await fixture(table(`<div>${row('', '', 'id="cell"')}</div>`));
    expect(box('#cell').left).to.equal(box('#last').left);
  });

  it('keeps its cells under either kind of reset, and gives way to a class', async () => {
    await fixture(`
      <style>
        @layer base, utilities;
        * { padding: 0; border: 0 solid }
        @layer base { * { padding: 0; border: 0 solid } }
        @layer utilities { .py-0 { padding-block: 0 } .hidden { display: none } }
      </style>${table(row('id="a"', 'id="b" class="py-0"', 'id="c" class="hidden"'))}`);
    expect([style('#a').paddingTop, style('#a').borderTopWidth, style('#b').paddingTop, style('#c').display]).to.eql([
      '12px',
      '1px',
      '0px',
      'none',
    ]);
  });

  it('asks the page to sort, and says how it is sorted', async () => {
    const page = await fixture(table(''));
    const asked = [];
    page.addEventListener('sort', ({ target, detail }) => {
      asked.push(detail.direction);
      Object.assign(target, { sorted: true, direction: detail.direction });
    });
    await click('#plain');
    await click('#name >>> button');
    expect($('#name').ariaSort).to.equal('ascending');
    await press('Enter');
    expect([asked, $('#name').ariaSort, $('#plain').ariaSort]).to.eql([['asc', 'desc'], 'descending', null]);
  });

  it('takes the focus and scrolls by key only while it is too wide', async () => {
    await fixture(`<input>${table(row('id="first" sticky', '', ''), 'style="width: 150px"')}`);
    await until(() => $('#table').hasAttribute('tabindex'));
    $('#table').removeAttribute('tabindex');
    $('input').focus();
    await press('Tab', 'ArrowRight');
    await until(() => $('#table').scrollLeft > 10);
    expect([focused(), Math.round(box('#first').left - box('#table').left)]).to.eql(['table', 0]);
    $('#table').style.width = '';
    await until(() => !$('#table').hasAttribute('tabindex'));
  });

  const wide = (attributes) => {
    const cell = (sticky, id) =>
      `<flux-table-cell ${sticky}><button id="${id}" style="width: 100px">Go</button></flux-table-cell>`;
    const rows = Array.from({ length: 60 }, (_, at) => {
      return `<flux-table-row>${cell('sticky', `start${at}`)}${['a', 'b', 'c'].map((name) => cell('', name + at)).join('')}${cell('sticky', `end${at}`)}</flux-table-row>`;
    });
    return `<flux-table id="table" aria-label="Orders" ${attributes}>
      <flux-table-columns id="head" sticky>${['sticky', '', '', '', 'sticky'].map((sticky) => `<flux-table-column ${sticky}>Name</flux-table-column>`).join('')}</flux-table-columns>
      <flux-table-rows>${rows.join('')}</flux-table-rows>
    </flux-table>`;
  };
  const isUncovered = (id) => {
    const { left, right, top } = box(`#${id}`);
    // A scrollbar may lie over the table's edge.
    return [left + 25, right - 25].every((x) => document.elementFromPoint(x, top + 3)?.id === id);
  };

  for (const dir of ['ltr', 'rtl']) {
    it(`brings the focus out from behind its sticky columns: ${dir}`, async () => {
      await fixture(wide(`dir="${dir}" style="width: 400px; max-height: 300px"`));
      $('#start0').focus();
      for (const id of ['a0', 'b0', 'c0', 'end0', 'start1', 'a1']) {
        await press('Tab');
        await until(() => focused() === id && isUncovered(id), `${id} shows`);
      }
    });
  }

  for (const [scroller, attributes] of Object.entries({ table: 'style="max-height: 300px"', page: '' })) {
    it(`brings the focus out from behind its sticky header while the ${scroller} scrolls`, async () => {
      await fixture(wide(attributes));
      $('#start11').focus();
      $('#end10').scrollIntoView();
      await until(() => box('#head').bottom > box('#end10').top + 5);
      await press('Shift+Tab');
      await until(() => focused() === 'end10' && isUncovered('end10'));
    });
  }

  it('lets sticky columns scroll while they would leave the others no room', async () => {
    await fixture(wide('style="width: 250px; max-height: 300px"'));
    $('#table').scrollLeft = 150;
    await until(() => isUncovered('b0'));
    $('#table').style.width = '400px';
    await until(() => isUncovered('start0'));
  });

  it('keeps a sticky header at the top of its own box', async () => {
    await fixture(table(row('', '', '').repeat(20), 'style="max-height: 200px"'));
    $('#table').scrollTop = 300;
    expect(box('#name').top).to.be.closeTo(box('#table').top, 1);
  });

  it('keeps a sticky header at the top of the page when it does not scroll itself', async () => {
    await fixture(table(row('', '', '').repeat(60)));
    scrollTo(0, 500);
    await until(() => Math.abs(box('#name').top) < 1);
    expect(scrollY).to.equal(500);
  });
});
