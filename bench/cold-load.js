// Measures a first visit to a form, on a slow network and a slowed processor, until the form can be used.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { gzipSync } from 'node:zlib';
import { fromRoot } from '../scripts/build/files.js';
import { launch } from '../test/support/browser.js';
import { fixed, heading, median, row, rounds } from './report.js';
import { bundle } from './size.js';
import { bundleOptions, libraries } from './stage.js';

const network = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

/** Runs in the page. It resolves with the first frame in which every control has drawn itself. */
function whenUsable() {
  window.usable = new Promise((resolve) => {
    const isReady = () =>
      document.querySelector('footer') &&
      [...document.querySelectorAll('form > *')].every((each) => each.shadowRoot?.firstElementChild);
    const look = () => (isReady() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look));
    look();
  });
}

const formOf = (
  library,
  head,
) => `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">${head}
  <form>${Array.from({ length: 12 }, (_, n) => library.input(n)).join('')}${library.button(0)}</form><footer></footer>`;

/** Each way's page, and the files that it may ask for. */
const ways = [];
for (const library of Object.values(libraries).filter(({ imports }) => imports)) {
  const { files, upFront } = await bundle(library.imports.core, bundleOptions(library));
  // As Vite writes a page, with a hint for each file that the entry imports.
  const links = [...upFront].map(
    (name) => `<link rel="${name.endsWith('css') ? 'stylesheet' : 'modulepreload'}" href="${name}">`,
  );
  const page = formOf(library, `${links.join('')}<script type="module" src="entry.js"></script>`);
  ways.push({ name: `${library.name}, a bundle of the core families`, page, read: (name) => files.get(name) });
}
for (const [file, type] of Object.entries({ 'flux.js': 'module', 'flux.classic.js': '', 'autoload.js': 'module' })) {
  const page = formOf(libraries.flux, `<script type="${type}" src="${file}"></script>`);
  ways.push({ name: `Ours, \`${file}\``, page, read: (name) => readFileSync(fromRoot('dist/cdn', name)) });
}

// Hosts speak HTTP/2, which a browser takes only with a certificate.
const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout -'.split(' ');
const pem = execFileSync('openssl', request, { stdio: ['ignore', 'pipe', 'ignore'] });
const packed = new Map();
const server = createSecureServer({ key: pem, cert: pem }, ({ url }, response) => {
  const [, way, name] = url.match(/^\/(\d+)\/(.*)/);
  if (!packed.has(url)) packed.set(url, gzipSync(name ? (ways[way].read(name) ?? '') : ways[way].page));
  const type = { js: 'text/javascript', css: 'text/css' }[name.split('.').at(-1)] ?? 'text/html';
  response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(packed.get(url));
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const browser = await launch();
const samples = ways.map(() => []);
for (let round = 0; round < rounds; round++) {
  for (const at of ways.keys()) {
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', network);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.addInitScript(whenUsable);
    await page.goto(`https://127.0.0.1:${server.address().port}/${at}/`);
    samples[at].push(await page.evaluate(() => window.usable));
    await page.close();
  }
}
await browser.close();
server.close();

heading('A first visit to a form, in milliseconds', ['Loaded by', 'Until it can be used']);
for (const [at, { name }] of ways.entries()) row(name, fixed(median(samples[at])));
