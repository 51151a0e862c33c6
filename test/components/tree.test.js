import * as stories from '../../stories/tree.stories.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  expect,
  fixture,
  formBody,
  listen,
  press,
  settled,
  until,
} from '../support/index.js';
import { focused } from '../support/fixture.js';

const item = (name, content = '', attributes = '') =>
  `<flux-tree-item id="${name}" value="${name}" label="${name}" ${attributes}>${content}</flux-tree-item>`;
const marks = () => $$('#c > * >>> #row').map((row) => row.ariaChecked);

async function tree(attributes = '') {
  const fruit = item(
    'fruit',
    `<div>${item('citrus', item('lemon') + item('lime'))}</div>${item('pear', '', 'disabled')}`,
  );
  await fixture(
    `<form><flux-tree id="c" name="n" label="Food" ${attributes}>${fruit}${item('nuts', '', 'expandable')}${item('water')}</flux-tree><input id="after"></form>`,
  );
  $('#c').focus();
}

describe('flux-tree', () => {
  checkStories(stories);

  it('has the keys of the Authoring Practices', async () => {
    await tree();
    const path = [];
    const keys =
      'ArrowUp ArrowDown ArrowUp ArrowRight ArrowRight ArrowRight ArrowRight ArrowDown ArrowLeft ArrowLeft End Home ArrowLeft ArrowDown';
    for (const key of keys.split(' ')) {
      await press(key);
      path.push(focused());
    }
    expect(path.join(' ')).to.equal(
      'fruit nuts fruit fruit citrus citrus lemon lime citrus citrus water fruit fruit nuts',
    );
    await press('*');
    expect([$('#fruit').expanded, $('#nuts').expanded, $('#citrus').expanded]).to.eql([true, true, false]);
    expect(await accessible('#fruit >>> #row')).to.include({ role: 'treeitem', name: 'fruit' });
  });

  it('finds a shown item by its first letters, mirrors its keys, and is one tab stop', async () => {
    await tree('dir="rtl"');
    await press('ArrowLeft', 'p');
    expect(focused()).to.equal('pear');
    await press('Tab');
    expect(focused()).to.equal('after');
    await press('Shift+Tab');
    $('#fruit').expanded = false;
    expect(focused()).to.equal('fruit');
  });

  it('passes over items that a style or a wrapper hides, by its keys and as a tab stop', async () => {
    const gone = 'style="display: none"';
    const items = [
      item('a', '', gone),
      item('b', item('x', '', gone) + item('y'), 'expanded'),
      `<div hidden>${item('d')}</div>`,
      item('e'),
      item('f', '', gone),
    ];
    await fixture(`<flux-tree id="c" label="Found" style="height: 300px">${items.join('')}</flux-tree>`);
    const isTabStop = (id) => until(() => $(`#${id} >>> #row`).tabIndex === 0, id);
    await isTabStop('b');
    $('#c').focus();
    const path = [];
    for (const key of ['ArrowRight', 'ArrowDown', 'Home', 'End']) {
      await press(key);
      path.push(focused());
    }
    expect(path.join(' ')).to.equal('y e b e');
    $('#e').style.display = 'none';
    await isTabStop('b');
  });

  it('ticks all below a parent but what is disabled, and shows a mixed parent', async () => {
    await tree('selectable="multiple"');
    await press(' ');
    expect([formBody(), marks()]).to.eql(['n=citrus&n=lemon&n=lime', ['mixed', 'false', 'false']]);
    await press(' ');
    expect(formBody()).to.equal('');
    $('#c').value = ['pear', 'citrus'];
    await settled();
    expect([$('#c').value, marks()[0], $('#lime').selected]).to.eql([
      ['fruit', 'citrus', 'lemon', 'lime', 'pear'],
      'true',
      true,
    ]);
  });

  const named = (id, label, content = '', attributes = '') =>
    `<flux-tree-item id="${id}" label="${label}" expanded ${attributes}>${content}</flux-tree-item>`;

  it('ticks an item alone that has the label of a parent', async () => {
    const cities = named('city', 'New York') + named('other', 'Buffalo');
    await fixture(`<flux-tree id="c" selectable="multiple">${named('state', 'New York', cities)}</flux-tree>`);
    await click('#city >>> #row');
    expect([$('#c').value, marks()]).to.eql([['New York'], ['mixed']]);
    await fixture(
      `<flux-tree id="c" selectable="multiple">${named('state', 'New York', cities, 'selected')}</flux-tree>`,
    );
    expect($('#c').value).to.eql(['New York', 'Buffalo']);
  });

  it('marks the item that was chosen, of several with one label', async () => {
    const files = named('one', 'index.js') + named('two', 'index.js', '', 'selected') + named('three', 'index.js');
    await fixture(`<flux-tree id="c" selectable>${files}</flux-tree>`);
    const chosen = () => $$('#c > :state(selected)').map(({ id }) => id);
    expect(chosen()).to.eql(['two']);
    await click('#three >>> #row');
    expect([chosen(), $('#c').value]).to.eql([['three'], 'index.js']);
  });

  it('takes children that load late, and keeps a value for them meanwhile', async () => {
    await tree(`selectable="multiple" value='["pecan"]'`);
    const heard = listen($('#nuts'), 'toggle');
    await click('#water >>> #row');
    await click('#nuts >>> .chevron');
    expect([heard, formBody()]).to.eql([['toggle'], 'n=water&n=pecan']);
    $('#nuts').loading = true;
    await until(() => $('#nuts >>> #row').ariaBusy);
    $('#nuts').innerHTML = item('pecan') + item('cashew');
    await settled();
    expect([marks()[1], $('#pecan >>> #row').ariaChecked]).to.eql(['mixed', 'true']);
    await press('ArrowRight');
    expect(focused()).to.equal('pecan');
  });

  it('follows a link on Enter, and leaves the keys of an action alone', async () => {
    await fixture(
      '<flux-tree aria-label="Pages"><flux-tree-item label="A" href="#a"><button slot="actions">Edit</button></flux-tree-item><flux-tree-item label="B"></flux-tree-item></flux-tree>',
    );
    const clicked = [];
    $('flux-tree').addEventListener('click', (event) => {
      event.preventDefault();
      clicked.push(event.composedPath()[0].localName);
    });
    $('flux-tree').focus();
    await press('Enter', 'Tab', 'ArrowDown', 'Enter');
    expect(clicked).to.eql(['a', 'button']);
  });

  it('renders only what has shown, of 10,000 items', async () => {
    const many = (count, each) => Array.from({ length: count }, (_, at) => each(at)).join('');
    await fixture(
      `<flux-tree aria-label="All">${many(100, (a) =>
        item(
          `p${a}`,
          many(99, (b) => item(`c${a}-${b}`)),
        ),
      )}</flux-tree>`,
    );
    $('flux-tree').focus();
    await press('ArrowRight', 'ArrowDown');
    expect([focused(), $$('flux-tree-item').filter((each) => each.shadowRoot).length]).to.eql(['c0-0', 199]);
  });
});
