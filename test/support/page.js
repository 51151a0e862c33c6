/* For whole-page tests whose server holds each reply until the test lets it go. */
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { after, afterEach, before, beforeEach } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch, openPage, serve } from './browser.js';

/** Waits until `read` gives what is expected. */
export async function eventually(read, expected = true) {
  for (const deadline = Date.now() + 30_000; ; await sleep(20)) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** The ids of the elements that match. */
export const ids = (page, selector) =>
  page.evaluate((css) => [...document.querySelectorAll(css)].map((each) => each.getAttribute('id')), selector);

/** Whether the page is free of a modal's lock on scrolling. */
export const scrolls = (page) =>
  page.evaluate(() =>
    [document.documentElement, document.body].every((each) => getComputedStyle(each).overflow === 'visible'),
  );

/** Gives each test of a suite a new `page`, and fails one that leaves an exception or a warning on it. */
export function usePage(context = {}, device = undefined) {
  let browser;
  before(async () => (browser = await launch()));
  after(() => browser.close());
  beforeEach(async () => {
    context.page = await openPage(browser, device);
    context.page.setDefaultTimeout(20_000);
  });
  afterEach(async () => {
    await context.page.context().close();
    assert.deepEqual(context.page.problems, []);
  });
  return context;
}

/**
 * A site for a suite. `show(body)` opens a page with `head` in it. A request to `/hold…` waits for the test:
 * `next()` gives its `method`, `path`, `body`, `headers` and `reply(html, status, headers)`.
 */
export function useSite(head, pageHeaders = {}, device = undefined) {
  const held = [];
  const site = usePage(
    {
      held,
      pages: {},
      document: (body) => `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`,
      async show(body) {
        site.pages['/'] = body;
        await site.page.goto(site.url);
      },
      async next() {
        await eventually(() => held.length > 0);
        return held.shift();
      },
    },
    device,
  );

  let server;
  before(async () => {
    server = await serve(async (request, response, { pathname }) => {
      const reply = (html = '', status = 200, headers = {}) =>
        void response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(html);
      if (pathname in site.pages) return reply(site.document(site.pages[pathname]), 200, pageHeaders);
      if (!pathname.startsWith('/hold')) return false;
      const { method, url: path, headers } = request;
      return held.push({ method, path, headers, body: await text(request), reply, drop: () => response.destroy() });
    });
    site.url = server.url;
  });
  afterEach(() => held.splice(0).forEach((request) => request.reply('', 204)));
  after(() => server.close());
  return site;
}
