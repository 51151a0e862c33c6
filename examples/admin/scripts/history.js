/* global Flux */
import { renderList } from './render.js';
import { report, request } from './server.js';

const panel = document.querySelector('#history');

/** Shows an order's timeline, once it has loaded. */
export async function showHistory(id, trigger) {
  try {
    const { order, steps, done } = await Flux.track(trigger, request('GET', `orders/${id}/history`));
    panel.querySelector('flux-heading').textContent = `Order ${id}`;
    panel.querySelector('span').textContent = `${order.product} for ${order.customer}`;
    panel.querySelector('flux-relative-time').datetime = new Date(order.date).toISOString();
    renderList(panel.querySelector('flux-timeline'), steps, (step, item) => {
      const at = steps.indexOf(step);
      item.status = at < done ? 'complete' : at === done ? 'current' : 'incomplete';
      if (at >= done) item.querySelector('flux-timeline-indicator').textContent = at + 1;
      return { step };
    });
    Flux.modal('history').show();
  } catch (error) {
    report(error);
  }
}
