import { showHistory } from './history.js';
import { report, request } from './server.js';
import './shell.js';

const board = document.querySelector('flux-kanban');
const columns = [...board.querySelectorAll('flux-kanban-column')];

function cardFor({ id, product, customer }) {
  const card = document.importNode(document.querySelector('#parcel').content.firstElementChild, true);
  card.dataset.id = id;
  card.heading = `#${id} ${product}`;
  card.querySelector('flux-avatar').name = card.querySelector('flux-text').textContent = customer;
  card.addEventListener('click', () => showHistory(id, card));
  return card;
}

function count() {
  for (const { children } of columns) children[0].count = children[1].childElementCount;
}

async function load() {
  const stages = await request('GET', 'shipping');
  const focused = document.activeElement.dataset.id;
  for (const { name, children } of columns) children[1].replaceChildren(...stages[name].map(cardFor));
  board.querySelector(`[data-id="${focused}"]`)?.focus();
  count();
}

// The board moves the card at once. If the server refuses, its own order comes back.
board.addEventListener('move', async ({ detail: { card, to, newIndex } }) => {
  try {
    await request('PUT', `shipping/${card.dataset.id}`, { stage: to, index: newIndex });
    count();
  } catch (error) {
    report(error);
    await load().catch(report);
  }
});

load().catch(report);
