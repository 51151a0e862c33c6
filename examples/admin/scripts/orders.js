/* global Flux */
import { showHistory } from './history.js';
import { fillOrder, renderList } from './render.js';
import { onSubmit, report, request } from './server.js';
import './shell.js';

const [filters, failure, table, rows, empty, pager, editor] = [
  '#filters',
  '#failure',
  'flux-table',
  'flux-table-rows',
  '#empty',
  'flux-pagination',
  '#order',
].map((selector) => document.querySelector(selector));

// The address holds the search, the order and the page, so a reload or a shared link shows the same rows.
const query = new URLSearchParams(location.search);
let latestLoad;
let edited;

const menuButtonOf = (id) => rows.querySelector(`[key="${id}"] flux-button`);

function show({ orders, total, page, sort, direction, counts }) {
  const focusedRow = document.activeElement.closest('flux-table-row');
  renderList(rows, orders, (order, row) => {
    row.querySelector('flux-button').ariaLabel = `Actions for order ${order.id}`;
    for (const item of row.querySelectorAll('flux-menu-item')) {
      item.addEventListener('click', () => actions[item.value](order));
    }
    return fillOrder(order, row);
  });
  if (focusedRow) (menuButtonOf(focusedRow.key) ?? rows.querySelector('flux-button'))?.focus();

  for (const column of table.querySelectorAll('[data-sort]')) {
    Object.assign(column, { sorted: column.dataset.sort === sort, direction });
  }
  for (const item of document.querySelectorAll('[data-count]')) item.badge = counts[item.dataset.count] || null;
  Object.assign(pager, { total, page, hidden: !total });
  empty.hidden = total > 0;
}

/** Loads the rows, after changing the query. Only the latest reply counts, whichever comes last. */
async function load(changes = {}, trigger = table) {
  for (const [name, value] of Object.entries(changes)) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  history.replaceState(null, '', query.size ? `?${query}` : location.pathname);

  const thisLoad = (latestLoad = Flux.track(trigger, request('GET', `orders?${query}`), { action: 'load' }));
  const reply = await thisLoad.catch((error) => error);
  if (thisLoad !== latestLoad) return;
  failure.hidden = !(reply instanceof Error);
  if (failure.hidden) show(reply);
  else failure.text = reply.message;
}

function edit(order) {
  edited = order;
  editor.reset();
  editor.querySelector('flux-heading').textContent = order ? `Edit order ${order.id}` : 'New order';
  if (order) for (const control of editor.querySelectorAll('[name]')) control.value = order[control.name];
  Flux.modal('order').show();
}

/** Sends a change to an order while its row's button spins, and then tells of it. */
async function change(order, method, path, toast) {
  try {
    await Flux.track(menuButtonOf(order.id), request(method, `orders/${order.id}${path}`));
    Flux.toast(toast);
    await load();
  } catch (error) {
    report(error);
  }
}

const actions = {
  edit,
  history: (order) => showHistory(order.id, menuButtonOf(order.id)),
  refund: (order) => change(order, 'POST', '/refund', { variant: 'success', text: `Order ${order.id} is refunded.` }),
  remove: (order) =>
    change(order, 'DELETE', '', {
      text: `Order ${order.id} is deleted.`,
      duration: 10_000,
      action: { label: 'Undo', onClick: () => change(order, 'POST', '/restore', `Order ${order.id} is back.`) },
    }),
};

onSubmit(editor, async (fields) => {
  const { id } = await (edited ? request('PUT', `orders/${edited.id}`, fields) : request('POST', 'orders', fields));
  Flux.modal('order').close();
  Flux.toast({ variant: 'success', text: `Order ${id} is saved.` });
  load();
});

let typing;
filters.addEventListener('input', ({ target }) => {
  const filter = () => {
    const { search, status, period } = filters.elements;
    const { start: from, end: to } = period.value ?? {};
    load({ search: search.value, status: status.value, from, to, page: null }, target);
  };
  clearTimeout(typing);
  typing = setTimeout(filter, target.name === 'search' ? 250 : 0);
});
filters.addEventListener('submit', (event) => event.preventDefault());
table.addEventListener('sort', ({ target, detail }) => load({ sort: target.dataset.sort, ...detail, page: null }));
pager.addEventListener('change', () => load({ page: pager.page }));
document.querySelector('#retry').addEventListener('click', (event) => load({}, event));
document.querySelector('#new').addEventListener('click', () => edit());

for (const name of ['search', 'status']) filters.elements[name].value = query.get(name) ?? '';
filters.elements.period.value = { start: query.get('from'), end: query.get('to') };
load();
