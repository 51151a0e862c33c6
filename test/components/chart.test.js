import fc from 'fast-check';
import * as stories from '../../stories/chart.stories.js';
import { plain } from '../support/dates.js';
import { box, style } from '../support/geometry.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  expect,
  expectAccessible,
  fixture,
  moveMouse,
  press,
  settled,
  until,
  warnings,
} from '../support/index.js';
import { frame } from '../support/wait.js';

const tag = (name, attributes = '', content = '') =>
  `<flux-chart-${name} ${attributes}>${content}</flux-chart-${name}>`;
const axis = (name, attributes = '') =>
  tag('axis', `id="${name}" axis="${name}" ${attributes}`, tag('axis-tick') + tag('axis-grid'));
const [line, bar] = ['line', 'bar'].map((name) => tag(name, 'field="y"'));
const tooltip = tag(
  'tooltip',
  '',
  tag('tooltip-heading') + tag('tooltip-value', 'field="y" label="Sold"', tag('tooltip-indicator')),
);
const rows = (...values) => values.map((y, at) => ({ x: 'ABCDEFG'[at], y }));

const drawn = () => settled().then(frame).then(frame);

/** A plot of 400 by 200 with no gutter. */
async function chart(value, inside, { beside = '', attributes = '' } = {}) {
  await fixture(`<flux-chart id="c" label="Sales" style="width: 400px; height: 200px" ${attributes}>
    ${tag('svg', 'gutter="0"', inside)}${beside}</flux-chart>`);
  $('#c').value = value;
  await until(() => $('flux-chart-svg >>> div'));
  await drawn();
}

const path = (name = 'line') => $(`flux-chart-${name} >>> path`).getAttribute('d');
const points = (text = path()) => [...text.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => [+x, +y]);
const texts = (name) => $$(`#${name} flux-chart-axis-tick >>> text`);
const labels = (name) => texts(name).map((each) => plain(each.textContent));
const words = (name) => plain($(`flux-chart-${name}`).shadowRoot.textContent);
const slider = () => $('flux-chart-svg >>> [role=slider]');
const pointAt = (x, y = 100) => moveMouse(box('#c').x + x, box('#c').y + y);

/** The left, top, right and bottom of each bar of a mark. */
const bars = (mark = $('flux-chart-bar')) =>
  (
    mark.shadowRoot
      .querySelector('path')
      .getAttribute('d')
      .match(/M[^M]+/g) ?? []
  ).map((each) => {
    const [xs, ys] = [0, 1].map((at) => points(each).map((point) => point[at]));
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  });

describe('chart', () => {
  checkStories(stories);

  it('draws an array of numbers from zero, in the colour and with the attributes of its tag', async () => {
    await chart(
      [0, 10, 5],
      tag('line', 'curve="none" stroke-dasharray="4 2" stroke-width="5" style="color: rgb(1, 2, 3)"'),
    );
    expect(path()).to.equal('M0,200L200,0L400,100');
    expect(style('flux-chart-line >>> path')).to.include({
      strokeWidth: '5px',
      strokeDasharray: '4px, 2px',
      color: 'rgb(1, 2, 3)',
    });
    expect(await accessible('flux-chart-svg >>> div')).to.include({ name: 'Sales' });
  });

  it('draws no rows, one row and only zeros with no NaN, and then real data', async () => {
    await chart([], line + bar + tag('area', 'field="y"') + axis('x', 'field="x"') + axis('y'));
    const markup = () => $$('flux-chart-svg *').map((each) => each.shadowRoot.innerHTML);
    for (const [value, count] of [
      [[], 0],
      [rows(7), 1],
      [rows(0, 0), 0],
      [rows(1, 2, 3), 3],
    ]) {
      $('#c').value = value;
      await drawn();
      expect(markup().join()).not.to.match(/NaN|Infinity|undefined/);
      expect([bars().length, labels('x').length]).to.eql([count, value.length]);
      if (count === 1) expect($$('flux-chart-line >>> path').at(-1).getBBox().width).to.be.above(4);
    }
  });

  it('leaves gaps for null and missing values, and reads numbers from text', async () => {
    await chart(
      [...rows('4', 2, null, ' 4.0 ', 2), {}, { y: '' }],
      tag('line', 'field="y" curve="none"') + tag('point', 'field="y"'),
    );
    expect(path()).to.equal('M0,0L66.667,100M200,0L266.667,100');
    expect(path('point').match(/M/g)).to.have.length(4);
  });

  it('warns once of what it cannot draw, by row and field, and draws the rest', async () => {
    await chart(rows(1, '1,234', 'many', 2), bar);
    expect(warnings()).to.eql(['<flux-chart> cannot draw value[1].y, which is "1,234". Use a number.']);
    expect(bars()).to.have.length(2);
    await chart(
      [
        { x: '2026-01-01', y: 1 },
        { x: '2026-02-30', y: 1 },
        { x: '2026-03-01', y: 1 },
      ],
      bar + axis('x', 'field="x"'),
    );
    expect(warnings()[0]).to.include('value[1].x, which is "2026-02-30"');
    await chart(rows(1), tag('line', 'field="z"'));
    expect(warnings()[0]).to.include('no row with the field "z"');
  });

  it('orders dates by their instants, and leaves the page its array', async () => {
    const value = Object.freeze([
      { x: '2026-01-01T12:00:00Z', y: 3 },
      { x: '2026-01-01T19:00+09:00', y: 1 },
      { x: '2026-01-01 03:00-08:00', y: 2 },
    ]);
    await chart(value, tag('line', 'field="y" curve="none"') + tag('axis', 'field="x"'));
    expect(points().map(([x, y]) => [x, Math.round(y)])).to.eql([
      [0, 133],
      [200, 67],
      [400, 0],
    ]);
  });

  it('draws timestamps in milliseconds or seconds, as numbers or as text', async () => {
    const days = [1, 2, 5].map((day) => +new Date(2026, 0, day));
    for (const write of [Number, String, (time) => time / 1000, (time) => String(time / 1000)]) {
      const value = days.map((time) => ({ x: write(time), y: 1 }));
      await chart(value, line + axis('x', 'field="x" scale="time"'), { beside: tooltip });
      await until(() => slider());
      expect(plain(slider().getAttribute('aria-valuetext'))).to.match(/^Jan [15], 2026\b/);
      expect(warnings()).to.eql([]);
    }
  });

  it('piles bars up and down from zero, inside the plot and at one width, beside others of a group', async () => {
    const stack = tag('stack', '', ['a', 'b', 'c', 'd'].map((field) => tag('bar', `field="${field}"`)).join(''));
    await chart([{ a: 3, b: -2, c: 1, d: -2, y: 4 }], tag('group', '', stack + bar) + tag('zero-line'));
    const [a, b, c, d, beside] = $$('flux-chart-bar').map((mark) => bars(mark)[0]);
    expect([a, c, b, d].map(([, top, , bottom]) => [top, bottom])).to.eql([
      [25, 100],
      [0, 25],
      [100, 150],
      [150, 200],
    ]);
    expect(new Set([a, b, c, d].map(([left, , right]) => `${left} ${right}`)).size).to.equal(1);
    expect(beside[0]).to.be.above(a[2]);
    expect(path('zero-line')).to.equal('M0,100L400,100');
  });

  it('runs the rows down the y axis when it is horizontal', async () => {
    await chart(rows(10, 5), tag('bar', 'field="y" width="50%"'), { attributes: 'horizontal' });
    expect(bars()).to.eql([
      [0, 25, 400, 75],
      [0, 125, 200, 175],
    ]);
  });

  it('follows the settings of its ticks, also as they change', async () => {
    await chart(rows(120, 380), line + axis('y', 'tick-start="100" tick-end="400" tick-count="3" tick-prefix="$"'));
    expect(labels('y')).to.eql(['$100', '$200', '$300', '$400']);
    Object.assign($('#y'), { tickValues: [150, 250], tickPrefix: '' });
    await drawn();
    $('#y').format = { minimumFractionDigits: 1 };
    await drawn();
    expect(labels('y')).to.eql(['150.0', '250.0']);
    $('#y').tickValues = [300];
    await drawn();
    expect(labels('y')).to.eql(['300.0']);
  });

  it('puts a minus before a prefix that is a currency', async () => {
    await chart(rows(-80, 80), line + axis('y', 'tick-values="[-50, 50]" tick-prefix="US$"'));
    expect(labels('y')).to.eql(['-US$50', 'US$50']);
    $('#y').tickPrefix = '≈';
    await drawn();
    expect(labels('y')).to.eql(['≈-50', '≈50']);
  });

  it('keeps labels apart, whole and as text, at any width', async () => {
    const names = ['<b>A</b>', 'Wool blanket, extra large', 'Lamp', 'WWWWWWWWWW'];
    const kinds = [(at) => names[at % 4], (at) => new Date(Date.UTC(2026, 0, 1 + at * 9)).toISOString()];
    await chart([], tag('line', 'field="y" id="mark"') + axis('x', 'field="x"') + axis('y'));
    const sizes = fc.record({ width: fc.integer({ min: 90, max: 780 }), height: fc.integer({ min: 60, max: 300 }) });
    const data = fc.record({
      length: fc.integer({ min: 1, max: 90 }),
      name: fc.constantFrom(...kinds),
      power: fc.integer({ min: -3, max: 9 }),
    });
    const property = fc.asyncProperty(sizes, data, async ({ width, height }, { length, name, power }) => {
      Object.assign($('#c').style, { width: `${width}px`, height: `${height}px` });
      $('#c').value = Array.from({ length }, (_, at) => ({ x: name(at), y: Math.sin(at + 1) * 10 ** power }));
      await drawn();
      // Firefox pads the client rectangle of SVG text.
      const edges = (text) => DOMRect.fromRect(text.getBBox());
      const [outer, all] = [new DOMRect(0, 0, width, height), [...texts('x'), ...texts('y')].map(edges)];
      expect(texts('x')).not.to.be.empty;
      all.forEach((one, at) => {
        expect(
          Math.min(one.left - outer.left, outer.right - one.right, one.top - outer.top, outer.bottom - one.bottom),
        ).to.be.above(-1);
        for (const other of all.slice(at + 1))
          expect(
            Math.max(one.left - other.right, other.left - one.right, one.top - other.bottom, other.top - one.bottom),
          ).to.be.above(-1);
      });
    });
    await fc.assert(property, { seed: 16, numRuns: 40, endOnFailure: true, includeErrorInReport: true });
    await chart([{ x: names[0], y: 1 }], bar + axis('x', 'field="x"'));
    expect(labels('x')).to.eql([names[0]]);
  });

  it('writes a long value short, and never cuts it', async () => {
    await chart(rows(1e6, 3e6), line + axis('y', 'tick-count="3"'));
    expect(labels('y')).to.eql(['0', '1,000,000', '2,000,000', '3,000,000']);
    $('#c').style.width = '140px';
    await until(() => labels('y').join() === '0,1M,2M,3M');
    $('#c').value = rows(1e-18, 3e-18);
    await until(() => labels('y').at(-1) === '3E-18');
    $('#y').format = { style: 'currency', currency: 'USD' };
    $('#c').value = rows(1e10, 3e10);
    await until(() => labels('y').join() === '$0,$10B,$20B,$30B');
  });

  it('has no tick that its format would round to another value', async () => {
    await chart(rows(0.2, 2.4), line + axis('y', `format='{"maximumFractionDigits": 0}'`));
    expect(labels('y')).to.eql(['0', '1', '2']);
  });

  it('keeps every row of weeks or seasons that begin like months', async () => {
    const weeks = Array.from({ length: 14 }, (_, at) => `2026-${String(at + 1).padStart(2, '0')}`);
    for (const names of [weeks, ['2010-11', '2011-12', '2012-13']]) {
      await chart(
        names.map((x) => ({ x, y: 1 })),
        bar + axis('x', 'field="x"'),
      );
      expect([bars().length, labels('x')[0], warnings()]).to.eql([names.length, names[0], []]);
    }
  });

  it('keeps the tick of each day or month whose initial is that of the one before', async () => {
    const months = Array.from({ length: 12 }, (_, at) => ({ x: `2026-${String(at + 1).padStart(2, '0')}`, y: 1 }));
    await chart(months, bar + axis('x', `field="x" format='{"month": "narrow"}'`));
    expect(labels('x').join('')).to.equal('JFMAMJJASOND');
    const days = [2, 3, 4, 5].map((day) => ({ x: `2026-01-0${day}`, y: 1 }));
    await chart(days, line + axis('x', `field="x" format='{"weekday": "narrow"}'`));
    expect(labels('x').join('')).to.equal('FSSM');
  });

  for (const [attributes, name] of [
    ['', 'x'],
    ['horizontal', 'y'],
  ]) {
    it(`shortens names that begin alike to what tells them apart, on the ${name} axis`, async () => {
      const shortened = async (...names) => {
        await chart(
          names.map((x) => ({ x, y: 1 })),
          bar + axis(name, 'field="x"'),
          { attributes },
        );
        const shown = labels(name);
        expect(new Set(shown).size, String(shown)).to.equal(names.length);
        return shown;
      };
      const team = 'Customer support department';
      expect(await shortened(`${team} North`, `${team} South`, 'Sales')).to.eql(['…North', '…South', 'Sales']);
      expect((await shortened(`North ${team}`, `South ${team}`, 'Sales'))[0]).to.match(/^North.*…$/);
      await shortened(team, `${team} 1`, `${team} 2`);
      await shortened(`North ${team} 1`, `North ${team} 2`, `South ${team} 1`, `South ${team} 2`);
      await shortened(...['A', 'B'].flatMap((one) => [1, 2].map((other) => `${team} ${one} ${team} ${other}`)));
      await shortened(...[1, 2, 3].map((digit) => `${'0'.repeat(30)}${digit}${'0'.repeat(30)}`));
    });
  }

  it('names rows that are grouped by a boolean', async () => {
    await chart(
      [true, false].map((x) => ({ x, y: 1 })),
      bar + axis('x', 'field="x"'),
    );
    expect(labels('x')).to.eql(['true', 'false']);
  });

  it('reads a date that ends in UTC, and leaves out the year 1 that stands for no date', async () => {
    const dates = ['2026-01-03 00:00:00 UTC', '0001-01-01T00:00:00Z', '2026-01-02 00:00:00 UTC'];
    await chart(
      dates.map((x) => ({ x, y: 1 })),
      line + axis('x', 'field="x"'),
    );
    expect(labels('x')).to.eql(['Jan 2', 'Jan 3']);
    expect(warnings().join()).to.contain('value[1].x');
  });

  it("warns when no row has the field of the rows' axis", async () => {
    await chart(rows(1, 2), bar + axis('x', 'field="day"'));
    expect(warnings().join()).to.contain('has no row with the field "day"');
    expect(bars()).to.have.length(2);
  });

  it('thins a long series to its pixels, and keeps each spike', async () => {
    const value = Array.from({ length: 100_000 }, (_, at) => (at === 31_337 ? 10 : at === 77_001 ? -10 : Math.sin(at)));
    await chart(value, tag('line'));
    expect(points().length).to.be.within(400, 802);
    expect(points().filter(([, y]) => Math.abs(y - 100) > 11)).to.eql([
      [125.3, 0],
      [308, 200],
    ]);
  });

  it('moves its cursor, tooltip and summary with the pointer, and draws no mark again', async () => {
    const summary = tag('summary-value', 'field="y" style="position: absolute"');
    await chart(rows(1200, null, 30), line + axis('x', 'field="x"') + tag('cursor'), { beside: tooltip + summary });
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe($('flux-chart-line').shadowRoot, {
      subtree: true,
      attributes: true,
      childList: true,
    });
    expect(words('summary-value')).to.equal('30');
    await pointAt(20);
    expect([words('tooltip-heading'), words('tooltip-value'), words('summary-value')]).to.eql([
      'A',
      'Sold1,200',
      '1,200',
    ]);
    expect(style('flux-chart-tooltip-indicator').backgroundColor).to.equal(style('flux-chart-line').color);
    await expectAccessible();
    await pointAt(200);
    expect([words('tooltip-value'), $$('flux-chart-cursor >>> circle')]).to.eql(['Sold–', []]);
    await pointAt(395);
    expect(box('flux-chart-tooltip').right).to.be.below(box('#c').right);
    await pointAt(500);
    expect([box('flux-chart-tooltip').width, words('summary-value'), changes.length]).to.eql([0, '30', 0]);
  });

  it('moves its cursor with the keys, and words each row for a screen reader', async () => {
    await chart(rows(1, 2, 3), line + axis('x', 'field="x"'), { beside: tooltip });
    slider().focus();
    const said = [];
    for (const key of ['Home', 'ArrowLeft', 'ArrowRight', 'End'])
      said.push(await press(key).then(() => slider().ariaValueText));
    expect(said).to.eql(['A, Sold 1', 'A, Sold 1', 'B, Sold 2', 'C, Sold 3']);
    expect(words('tooltip-heading')).to.equal('C');
    await press('Escape');
    expect(box('flux-chart-tooltip').width).to.equal(0);
  });

  it('has its data in a table, of which a long one comes in pages', async () => {
    await chart(rows(1, null), line + axis('x', 'field="x"'), { beside: tooltip });
    expect($$('#c >>> :is(th,td)').map((each) => each.textContent)).to.eql(['x', 'Sold', 'A', '1', 'B', '–']);
    await chart([...Array(700).keys()], tag('line'));
    $('#c >>> button').click();
    expect([$$('#c >>> tbody tr').length, plain($('#c >>> button').textContent)]).to.eql([
      500,
      'Show rows 501 to 700 of 700',
    ]);
  });

  it('fits its box when it is first shown, and as a flex item widens and narrows', async () => {
    await fixture(`<div id="row" hidden style="width: 500px"><div style="display: flex"><p style="flex: 0 0 100px"></p>
      <flux-chart value="[1, 2]">${tag('svg', 'gutter="0"', tag('line'))}</flux-chart></div></div>`);
    $('#row').hidden = false;
    for (const width of [500, 700, 300]) {
      $('#row').style.width = `${width}px`;
      await until(() => points().at(-1)[0] === width - 100);
    }
  });

  describe('pie', () => {
    const slices = () => $$('flux-chart-pie >>> path');
    const fills = () => slices().map((each) => style(each).fill);
    async function pie(value) {
      await chart(value, tag('pie'), { beside: tag('tooltip', '', tag('tooltip-value', 'label-field="label"')) });
      await until(() => slices().length);
    }

    it('runs clockwise from the top, skips what is no slice, and marks the one under the pointer', async () => {
      await pie([1, 0, null, -2, '3'].map((value, at) => ({ label: `L${at}`, value })));
      expect(warnings()).to.eql([
        '<flux-chart> cannot draw value[3].value, which is "-2". Use a number that is not negative.',
      ]);
      await pointAt(240, 60);
      expect([words('tooltip-value'), ...slices().map((each) => each.part[1])]).to.eql(['L01', 'active', 'inactive']);
      await pointAt(240, 140);
      expect(words('tooltip-value')).to.equal('L43');
    });

    it('has a colour of its own for each of 24 slices', async () => {
      await pie(Array.from({ length: 24 }, (_, at) => ({ label: `L${at}`, value: 1 })));
      expect(new Set(fills()).size).to.equal(24);
    });

    it('keeps each colour with its label as the rows change', async () => {
      const value = [
        { label: 'A', value: 1 },
        { label: 'B', value: 1 },
        { label: 'C', value: 1, color: 'red' },
      ];
      await pie(value);
      const before = fills();
      expect([new Set(before).size, before[2]]).to.eql([3, 'rgb(251, 44, 54)']);
      $('#c').value = value.slice(1).reverse();
      await drawn();
      expect(fills()).to.eql(before.slice(1).reverse());
    });

    it("gives a legend its own slice's colour, and none when its row has no slice", async () => {
      const value = [0, 2, 1].map((each, at) => ({ label: 2024 + at, value: each }));
      for (const [names, order] of [
        [
          ['2026', '2025', '2024'],
          [2, 1, 0],
        ],
        [
          ['Early', 'Middle', 'Late'],
          [0, 1, 2],
        ],
      ]) {
        const beside = names.map((name) => tag('legend', `label="${name}"`, tag('legend-indicator'))).join('');
        await chart(value, tag('pie', 'label-field="label"'), { beside });
        await until(() => slices().length);
        const colors = ['rgba(0, 0, 0, 0)', ...fills()];
        const shown = $$('flux-chart-legend-indicator').map((each) => style(each).backgroundColor);
        expect(shown).to.eql(order.map((at) => colors[at]));
      }
    });

    it('draws nothing beside another mark, and says why', async () => {
      await chart([1, 2], tag('pie') + tag('line'));
      expect([$$('flux-chart-svg * >>> path'), warnings().length]).to.eql([[], 1]);
    });
  });
});
