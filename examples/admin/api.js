/* The admin application's server: its pages, and the JSON routes that their scripts call. */
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { Refusal, Shop, validate } from './shop.js';

/** Every reply waits this many milliseconds, so that the loading states can be seen. */
const latency = 350;

const shops = new Map();
const sessionOf = (request) => /\bsession=([\w-]+)/.exec(request.headers.cookie)?.[1];

const pages = {
  '/admin/sign-in': { page: 'sign-in', title: 'Sign in' },
  '/admin/': { page: 'overview', title: 'Overview' },
  '/admin/orders': { page: 'orders', title: 'Orders' },
  '/admin/shipping': { page: 'shipping', title: 'Shipping' },
  '/admin/product': { page: 'product', title: 'New product' },
  '/admin/settings': { page: 'settings', title: 'Settings' },
};

/** Each gets the user's shop, the fields of the body or the query, and the number in the path. */
const routes = {
  'GET overview': (shop) => shop.overview(),
  'GET orders': (shop, fields) => shop.list(fields),
  'POST orders': (shop, fields) => shop.save(fields),
  'PUT orders/:id': (shop, fields, id) => shop.save(fields, id),
  'DELETE orders/:id': (shop, _, id) => shop.setDeleted(id, true),
  'POST orders/:id/restore': (shop, _, id) => shop.setDeleted(id, false),
  'POST orders/:id/refund': (shop, _, id) => shop.refund(id),
  'GET orders/:id/history': (shop, _, id) => shop.history(id),
  'GET shipping': (shop) => shop.shipping(),
  'PUT shipping/:id': (shop, fields, id) => shop.moveParcel(id, fields),
  'POST products': (shop, form) => shop.addProduct(form),
  'PUT profile': (shop, fields) => shop.saveProfile(fields),
  'PUT notifications': (shop, fields) => shop.saveNotifications(fields),
};

function signIn(response, { password }) {
  validate({ password: password !== 'sample' && 'That password is not right.' });
  const session = randomUUID();
  shops.set(session, new Shop());
  response.setHeader('set-cookie', `session=${session}; Path=/admin; HttpOnly; SameSite=Lax`);
  return {};
}

/** A form with files comes as `FormData`, and all else as an object. */
function fieldsOf(request, url) {
  const type = request.headers['content-type'] ?? '';
  if (type.startsWith('multipart/'))
    return new Response(Readable.toWeb(request), { headers: { 'content-type': type } }).formData();
  return Number(request.headers['content-length']) ? json(request) : Object.fromEntries(url.searchParams);
}

async function answer(request, response, url, shop) {
  const path = url.pathname.replace('/admin/api/', '');
  const route = `${request.method} ${path.replace(/\d+/, ':id')}`;
  const fields = await fieldsOf(request, url);
  await pause(latency);
  if (route === 'POST session') return signIn(response, fields);
  if (!shop) throw new Refusal(401, 'Sign in again.');
  if (!routes[route]) throw new Refusal(404, 'There is no such route.');
  return routes[route](shop, fields, /\d+/.exec(path)?.[0]);
}

const valuesOf = ({ profile, notifications, counts }) => ({
  ...profile,
  ...Object.fromEntries(Object.entries(notifications).map(([name, on]) => [`${name}Checked`, on && 'checked'])),
  ...counts,
  unlessFailed: !counts.failed && 'hidden',
});

/** Puts each file in the `<!-- content -->` of the one before, and each value, escaped, in its `{{name}}`. */
async function render(files, values) {
  const texts = await Promise.all(files.map((name) => readFile(`${import.meta.dirname}/pages/${name}.html`, 'utf8')));
  return texts
    .reduce((outer, inner) => outer.replace('<!-- content -->', () => inner))
    .replace(/\{\{(\w+)\}\}/g, (_, name) => `${values[name] || ''}`.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`));
}

/** Answers a request for the admin application, or returns `false`. */
export default async function admin(request, response, url) {
  const shop = shops.get(sessionOf(request));
  const send = (status, type, body) =>
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' }).end(body);
  const toSignIn = () => response.writeHead(303, { location: '/admin/sign-in' }).end();

  if (url.pathname.startsWith('/admin/api/')) {
    try {
      return send(200, 'application/json', JSON.stringify(await answer(request, response, url, shop)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return send(error.status, 'application/json', JSON.stringify({ message: error.message, errors: error.errors }));
    }
  }
  if (url.pathname === '/admin/sign-out' && request.method === 'POST') {
    shops.delete(sessionOf(request));
    return toSignIn();
  }

  const found = pages[url.pathname];
  if (!found) return false;
  if (found.page === 'sign-in') return send(200, 'text/html', await render(['document', 'sign-in'], found));
  if (!shop) return toSignIn();
  return send(200, 'text/html', await render(['document', 'shell', found.page], { ...found, ...valuesOf(shop) }));
}
