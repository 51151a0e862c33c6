/* No element may walk its whole group as it arrives. This counts what is read from the DOM, which no timing can blur. */
import { registerIcons } from 'flux-elements';
import { $, $$, expect, fixture, settled } from '../support/index.js';
import { frame } from '../support/wait.js';

// An icon that arrived during a mount would have it render again.
for (const name of ['check', 'chevron-down', 'chevron-right']) registerIcons({ [name]: '<svg></svg>' });

const repeat = (count, each) => Array.from({ length: count }, (_, n) => each(n)).join('');
const group = (tag, attributes, item) => (count) => `<${tag} ${attributes}>${repeat(count, item)}</${tag}>`;
const tabs = (name) => (count) => `<flux-tab-group>
  <flux-tabs>${repeat(count, (n) => `<flux-tab ${name(n)}>Tab</flux-tab>`)}</flux-tabs>
  ${repeat(count, (n) => `<flux-tab-panel ${name(n)}>Panel</flux-tab-panel>`)}
</flux-tab-group>`;
const menu = group('flux-menu-radio-group', '', (n) => `<flux-menu-radio ${n ? '' : 'checked'}>${n}</flux-menu-radio>`);
const cards = group('flux-kanban-column-cards', '', () => '<flux-kanban-card heading="A"></flux-kanban-card>');

const groups = {
  tabs: tabs((n) => `name="t${n}"`),
  'tabs with no names': tabs(() => ''),
  'an accordion': group(
    'flux-accordion',
    'exclusive',
    () => '<flux-accordion-item heading="A">B</flux-accordion-item>',
  ),
  breadcrumbs: group('flux-breadcrumbs', '', () => '<flux-breadcrumbs-item>Step</flux-breadcrumbs-item>'),
  radios: group('flux-radio-group', 'name="a" value="1"', (n) => `<flux-radio value="${n}" label="A"></flux-radio>`),
  checkboxes: group('flux-checkbox-group', 'name="a"', (n) => `<flux-checkbox value="${n}" checked></flux-checkbox>`),
  'inputs with native labels': group(
    'form',
    '',
    (n) => `<label for="i${n}">A</label><flux-input id="i${n}"></flux-input>`,
  ),
  'a tree': group(
    'flux-tree',
    'selectable="multiple"',
    (n) => `<flux-tree-item value="${n}" label="A"></flux-tree-item>`,
  ),
  'a pillbox': group(
    'flux-pillbox',
    'multiple',
    (n) => `<flux-pillbox-option value="${n}" selected>A</flux-pillbox-option>`,
  ),
  'a stepper': group('flux-stepper', '', (n) => `<flux-stepper-step name="s${n}" heading="A">B</flux-stepper-step>`),
  'a timeline': group(
    'flux-timeline',
    '',
    () =>
      '<flux-timeline-item status="complete"><flux-timeline-indicator></flux-timeline-indicator></flux-timeline-item>',
  ),
  'a carousel': group('flux-carousel', 'indicators', () => '<flux-carousel-slide>A</flux-carousel-slide>'),
  'a board': (count) =>
    `<flux-kanban sortable><flux-kanban-column name="a">${cards(count)}</flux-kanban-column></flux-kanban>`,
  'a slider with ticks': group('flux-slider', 'max="200"', (n) => `<flux-slider-tick value="${n}"></flux-slider-tick>`),
  'date pickers': group('form', '', (n) => `<flux-date-picker name="d${n}" value="2026-03-09"></flux-date-picker>`),
  'an open menu': (count) => `<flux-dropdown><button>A</button><flux-menu>${menu(count)}</flux-menu></flux-dropdown>`,
};

/** The attributes that a mount reads, and the elements that its queries list. */
async function reads(markup) {
  const { getAttribute, querySelectorAll } = Element.prototype;
  let count = 0;
  Object.assign(Element.prototype, {
    getAttribute(name) {
      count++;
      return getAttribute.call(this, name);
    },
    querySelectorAll(selector) {
      const found = querySelectorAll.call(this, selector);
      // Each element of a query is worth several attributes.
      count += found.length * 5;
      return found;
    },
  });
  try {
    await fixture(markup);
    $('flux-dropdown button')?.click();
    // An element that measures itself renders again after a frame.
    for (let before; before !== count;) {
      before = count;
      await frame().then(frame).then(settled);
    }
    return count;
  } finally {
    Object.assign(Element.prototype, { getAttribute, querySelectorAll });
  }
}

describe('ten times the elements take at most twelve times the reads', () => {
  for (const [name, markup] of Object.entries(groups)) {
    it(name, async () => {
      // A page's first mount also indexes its labels.
      await reads(markup(2));
      const few = await reads(markup(20));
      expect(few).to.be.above(20);
      expect((await reads(markup(200))) / few).to.be.at.most(12);
    });
  }
});

it('a label that comes, goes or is pointed elsewhere updates only its own controls', async () => {
  await fixture(groups['inputs with native labels'](4));
  const updated = new Set();
  for (const input of $$('flux-input')) input.addController({ hostUpdated: () => updated.add(input.id) });
  $('[for=i0]').remove();
  $('[for=i1]').htmlFor = 'i2';
  await settled();
  expect([...updated].sort()).to.eql(['i0', 'i1', 'i2']);
  expect($$('flux-input >>> input').map((input) => input.ariaLabel)).to.eql([null, null, 'A A', 'A']);
});
