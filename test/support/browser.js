/* For tests and scripts that run in Node.js and drive whole pages. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browsers/chromium.js';
import { root } from '../../scripts/build/files.js';
import { sendFile } from '../../scripts/serve-files.js';

export async function launch(options) {
  return chromium.launch({ ...(await chromiumOptions()), headless: true, ...options });
}

/** Serves on a free local port. What `handle` does not answer, by returning `false`, is a file of the project. */
export async function serve(handle = () => false, folder = root) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://localhost');
    if ((await handle(request, response, url)) === false) sendFile(response, folder, url.pathname);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** A new page whose `problems` gains each exception and each warning of ours. */
export async function openPage(browser, options) {
  const page = await (await browser.newContext(options)).newPage();
  page.setDefaultTimeout(60_000);
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => message.type() === 'warning' && page.problems.push(message.text()));
  return page;
}
