/* Touch is in `e2e/display.test.js`. */
import { sendMouse } from '@web/test-runner-commands';
import * as stories from '../../stories/kanban.stories.js';
import { box } from '../support/geometry.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  listen,
  moveMouse,
  press,
  settled,
  until,
} from '../support/index.js';
import { frame } from '../support/wait.js';

const card = (id, more = '') => `<flux-kanban-card id="${id}" heading="Card ${id}" ${more}></flux-kanban-card>`;
const column = (name, cards) => `<flux-kanban-column name="${name}" style="width: 200px">
  <flux-kanban-column-header heading="List ${name}"></flux-kanban-column-header>
  <flux-kanban-column-cards id="${name}">${cards}</flux-kanban-column-cards></flux-kanban-column>`;

let moves;
async function board(attributes = 'sortable') {
  await fixture(`<flux-kanban ${attributes}>
    ${column('one', card('a') + card('b', 'as="button"') + card('c'))}${column('two', card('d'))}${column('three', '')}</flux-kanban>`);
  moves = [];
  $('flux-kanban').addEventListener('move', ({ detail }) => moves.push({ ...detail, card: detail.card.id }));
  if (attributes) await until(() => $('flux-kanban >>> [role=status]'));
}

const order = () =>
  $$('flux-kanban-column-cards')
    .map((list) => [...list.children].map(({ id }) => id).join(''))
    .join('|');
const said = () => $('flux-kanban >>> [role=status]').textContent;

/** Carries a card to the top edge of something, and holds it there. */
async function carry(from, to) {
  const [start, end] = [box(from), box(to)];
  await moveMouse(start.x + 20, start.y + 20);
  await sendMouse({ type: 'down' });
  await moveMouse(start.x + 30, start.y + 25);
  await moveMouse(end.x + 60, end.y + 5);
  await frame().then(frame);
}
const release = () => sendMouse({ type: 'up' }).then(frame);

describe('kanban', () => {
  checkStories(stories);

  it('is only a layout by default, with room to drop in an empty column', async () => {
    await board('');
    await carry('#a', '#three');
    await release();
    expect([order(), moves, $('#a >>> button')]).to.eql(['abc|d|', [], null]);
    expect(box('#three').height).to.be.above(40);
  });

  it('moves a card with the mouse, and leaves the page as it is until the drop', async () => {
    await board();
    const markup = $('flux-kanban').outerHTML;
    await carry('#c', '#d');
    expect($('flux-kanban').outerHTML).to.equal(markup);
    expect(box('#two >>> [part=gap]').bottom).to.be.below(box('#d').top);
    expect(box('#c').x).to.be.closeTo(box('#two').x + 40, 2);
    await release();
    expect([order(), moves]).to.eql(['ab|cd|', [{ card: 'c', from: 'one', to: 'two', oldIndex: 2, newIndex: 0 }]]);
  });

  for (const isLifted of [false, true]) {
    const hold = async () => {
      await board();
      $('#a').focus();
      if (isLifted) await press(' ', 'ArrowDown');
    };
    const which = isLifted ? 'lifted' : 'focused';
    const state = () => [focused(), $$('flux-kanban-card:state(lifted)').length, $('#one >>> [part=gap]')];

    it(`gives the focus to the next card when the page removes the ${which} one`, async () => {
      await hold();
      $('#a').remove();
      await settled();
      expect([...state(), said()]).to.eql(['b', 0, null, '']);
    });

    it(`keeps the focus on a ${which} card that the page moves, or makes anew`, async () => {
      await hold();
      $('#two').append($('#a'));
      await settled();
      expect(state()).to.eql(['a', 0, null]);
      if (isLifted) expect(said()).to.contain('List two');
      $('#a').remove();
      $('#three').innerHTML = card('a');
      await settled();
      expect([focused(), moves]).to.eql(['a', []]);
    });
  }

  it('follows a dropped card that the page takes away and brings back later', async () => {
    await board();
    $('flux-kanban').addEventListener('move', (event) => (event.preventDefault(), $('#a').remove()));
    $('#a').focus();
    await press(' ', 'ArrowRight', ' ');
    expect(focused()).to.equal('b');
    $('#two').insertAdjacentHTML('afterbegin', card('a'));
    await until(() => focused() === 'a');
  });

  it('drags a button card to an empty column without pressing it, and presses it on a click', async () => {
    await board();
    const heard = listen($('#b'), 'click');
    await carry('#b', '#three');
    await release();
    expect([order(), heard]).to.eql(['ac|d|b', []]);
    await click('#b');
    await press('Enter');
    expect(heard).to.eql(['click', 'click']);
  });

  it('puts a dragged card back on Escape', async () => {
    await board();
    await carry('#a', '#three');
    await press('Escape');
    await release();
    expect([order(), moves, said()]).to.eql(['abc|d|', [], 'Put back Card a. List one, position 1 of 3.']);
  });

  for (const id of ['a', 'b']) {
    it(`moves ${id === 'a' ? 'a plain' : 'a button'} card by keys, announces each step, and keeps the focus`, async () => {
      await board();
      const heard = listen($(`#${id}`), 'click');
      $(`#${id}`).focus();
      const steps = [];
      for (const key of [' ', 'End', 'ArrowRight', 'ArrowUp', ' ']) steps.push(await press(key).then(said));
      expect(steps.slice(1)).to.eql([
        'List one, position 3 of 3.',
        'List two, position 2 of 2.',
        'List two, position 1 of 2.',
        `Dropped Card ${id}. List two, position 1 of 2.`,
      ]);
      expect(steps[0]).to.include(`Lifted Card ${id}.`);
      expect([order().split('|')[1], focused(), moves.length, heard]).to.eql([`${id}d`, id, 1, []]);
    });
  }

  it('shows a lifted card where it would land, follows right-to-left, and fires nothing on Escape or Tab', async () => {
    await board('sortable dir="rtl"');
    expect(await accessible('#a >>> #handle')).to.include({ role: 'button', name: 'Move Card a' });
    for (const key of ['Escape', 'Tab']) {
      $('#a').focus();
      await press(' ', 'ArrowLeft');
      expect([box('#a').x, box('#a').y]).to.eql([box('#two').x, box('#two').y]);
      if (key === 'Tab') await expectAccessible();
      await press(key);
      expect([order(), moves, box('#a').x]).to.eql(['abc|d|', [], box('#one').x]);
    }
  });

  for (const [what, change, landed] of [
    ['removes the card below the gap', () => $('#b').remove(), 'adc||'],
    ['moves the card below the gap away', () => $('#three').append($('#b')), 'adc||b'],
    ['removes a card above the gap', () => $('#a').remove(), 'dbc||'],
    ['adds a card above the gap', () => $('#one').insertAdjacentHTML('afterbegin', card('e')), 'eadbc||'],
  ]) {
    it(`drops a card where it shows when the page ${what}`, async () => {
      await board();
      $('#d').focus();
      for (const key of [' ', 'ArrowLeft', 'ArrowDown']) await press(key);
      change();
      const shown = () => [...$('#one').children, $('#d')].sort((one, other) => box(one).y - box(other).y);
      await until(() => shown().every(({ id }, at) => id === landed[at]));
      await press(' ');
      expect(order()).to.equal(landed);
    });
  }

  it('leaves the element alone when the move is cancelled, and follows a page that makes it later', async () => {
    await board();
    $('flux-kanban').addEventListener('move', (event) => event.preventDefault());
    $('#a').focus();
    await press(' ', 'ArrowRight', 'ArrowDown', ' ');
    expect([order(), moves[0].newIndex]).to.eql(['abc|d|', 1]);
    $('#a').remove();
    $('#two').insertAdjacentHTML('beforeend', card('a'));
    await until(() => focused() === 'a' && said() === 'Dropped Card a. List two, position 2 of 2.');
  });

  it('counts hidden cards in its positions, and leaves a control in a card its keys and presses', async () => {
    await board();
    $('#b').hidden = true;
    $('#d').innerHTML = '<input aria-label="Note">';
    $('#a').focus();
    await press(' ', 'ArrowDown', ' ');
    expect([order(), moves[0].newIndex]).to.eql(['bca|d|', 2]);
    await click('#d input');
    await press(' ');
    expect([$('#d input').value, $('#d').matches(':state(lifted)')]).to.eql([' ', false]);
  });
});
