export const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }).format;
const day = new Intl.DateTimeFormat('en-US', { month: 'short', day: 'numeric' }).format;

export const statuses = {
  paid: ['Paid', 'green'],
  pending: ['Pending', 'amber'],
  failed: ['Failed', 'red'],
  refunded: ['Refunded', 'zinc'],
};

/** Fills `list` with a copy of its `<template>` for each item. `fill` returns the words for each `data-text`. */
export function renderList(list, items, fill) {
  const template = list.querySelector('template');
  const copies = items.map((item) => {
    const copy = document.importNode(template.content.firstElementChild, true);
    const words = fill(item, copy);
    for (const each of copy.querySelectorAll('[data-text]')) each.textContent = words[each.dataset.text];
    return copy;
  });
  list.replaceChildren(template, ...copies);
}

export function fillOrder(order, row) {
  const [status, color] = statuses[order.status];
  row.key = order.id;
  row.querySelector('flux-avatar').name = order.customer;
  row.querySelector('flux-badge').color = color;
  return { ...order, status, number: `#${order.id}`, date: day(order.date), amount: money(order.amount) };
}
