// Serves the site, the examples and the built package on localhost. `PORT` picks the port.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import { sendFile } from '../scripts/serve-files.js';

const folder = import.meta.dirname;
const admin = existsSync(join(folder, 'admin/api.js')) ? (await import('./admin/api.js')).default : () => false;

/** The name and value pairs of a form that was sent in any encoding. A file gives its name and size. */
async function fieldsOf(request, url) {
  const type = request.headers['content-type'] ?? '';
  const body = () => new Response(Readable.toWeb(request), { headers: { 'content-type': type } });
  if (type.includes('json')) return Object.entries(await body().json());
  const entries = /form-data|urlencoded/.test(type) ? await body().formData() : url.searchParams;
  return [...entries].map(([name, value]) => [
    name,
    typeof value === 'string' ? value : value.name && `${value.name} (${value.size} bytes)`,
  ]);
}

const sendJson = (response, status, body) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

/** Tells what it received, after `?delay=` milliseconds and with `?status=`. */
async function echo(request, response, url) {
  const fields = await fieldsOf(request, url);
  await pause(Math.min(Number(url.searchParams.get('delay')) || 0, 10_000));
  sendJson(response, Number(url.searchParams.get('status')) || 200, { fields });
}

/** As a real server would, it knows something that the browser cannot: which names are taken. */
async function account(request, response, url) {
  const fields = await fieldsOf(request, url);
  await pause(600);
  const username = new Map(fields).get('username') ?? '';
  if (username.toLowerCase() === 'admin')
    sendJson(response, 422, { errors: { username: ['That username is taken.'] } });
  else sendJson(response, 200, { fields });
}

async function route(request, response, site) {
  const url = new URL(request.url, 'http://localhost');
  const { pathname } = url;
  if (site && existsSync(join(site, pathname))) {
    // The first page's script tag works in any file, and so from any origin.
    response.setHeader('access-control-allow-origin', '*');
    return sendFile(response, site, pathname);
  }
  if (pathname === '/examples.html') return sendFile(response, folder, '/');
  if (pathname === '/echo') return echo(request, response, url);
  if (pathname === '/account') return account(request, response, url);
  if (pathname.startsWith('/dist/')) return sendFile(response, join(folder, '../dist'), pathname.slice(5));
  if ((await admin(request, response, url)) !== false) return undefined;
  if (pathname === '/admin') return response.writeHead(302, { location: '/admin/' }).end();
  return sendFile(response, folder, pathname);
}

/** With `site`, the folder of the built site, that comes first, and the examples begin at `/examples.html`. */
export async function startExamples(port = 0, site = undefined) {
  const server = createServer((request, response) =>
    route(request, response, site).catch(
      (error) => response.headersSent || sendJson(response, 400, { message: error.message }),
    ),
  ).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://localhost:${server.address().port}`,
    http: server,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

if (process.argv[1] === import.meta.filename) {
  const site = join(folder, '../site/dist');
  const { url } = await startExamples(Number(process.env.PORT ?? 4000), site).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return startExamples(0, site);
  });
  console.log(
    `The site is at ${url}\nThe admin application is at ${url}/admin/\nThe other examples are at ${url}/examples.html`,
  );
}
