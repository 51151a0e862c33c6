/* global Flux */
import { fillOrder, money, renderList, statuses } from './render.js';
import { report, request } from './server.js';
import './shell.js';

const percent = (value, signDisplay) => value.toLocaleString('en-US', { style: 'percent', signDisplay });

async function load() {
  const { figures, days, statuses: counts, latest, products } = await request('GET', 'overview');

  renderList(document.querySelector('#figures'), figures, ({ label, value, change, isMoney, isBad }, card) => {
    const badge = card.querySelector('flux-badge');
    badge.icon = change < 0 ? 'arrow-trending-down' : 'arrow-trending-up';
    badge.color = change < 0 === !!isBad ? 'green' : 'red';
    return {
      label,
      value: isMoney ? money(Math.round(value)).replace('.00', '') : value,
      change: percent(change, 'exceptZero'),
    };
  });
  document.querySelector('#revenue').value = days;
  document.querySelector('#statuses').value = counts.map(({ status, count }) => {
    const [label, color] = statuses[status];
    return { label, color, count };
  });
  renderList(document.querySelector('#latest'), latest, fillOrder);
  renderList(document.querySelector('#products'), products, ({ product, share }, line) => {
    Object.assign(line.querySelector('flux-progress'), { value: share, ariaLabel: product });
    return { product, share: percent(share) };
  });
}

document.querySelector('#refresh').addEventListener('click', (event) => Flux.track(event, load).catch(report));
load().catch(report);
