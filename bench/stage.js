/* Serves each library's bundle, and opens pages that have it. */
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../scripts/browsers/chromium.js';
import { fromRoot } from '../scripts/build/files.js';
import { serve } from '../test/support/browser.js';
import { bundle } from './size.js';

export const loadLibrary = async (key) => ({ key, ...(await import(`./libraries/${key}.js`)).default });

export const libraries = {};
for (const key of ['native', 'bare', 'fluent', 'webawesome', 'shoelace', 'material', 'flux'])
  libraries[key] = await loadLibrary(key);

/** A peer resolves from `bench`, and this package from its own root. */
export const bundleOptions = ({ isPeer, theme }) => ({ folder: fromRoot(isPeer ? 'bench' : '.'), theme });

async function siteOf(library) {
  const from = (path) => JSON.stringify(fromRoot('bench', path));
  const { core = '', more = '' } = library.imports ?? {};
  const harness = `import { install } from ${from('works.js')};
    import library from ${from(`libraries/${library.key}.js`)};
    install(library);`;
  const { files } = await bundle(core + more + harness, bundleOptions(library));
  const styles = library.theme ? '<link rel="stylesheet" href="theme.css">' : '';
  // Laying out text costs more in some fonts than in others, so a library that sets none gets the same as the rest.
  files.set(
    '',
    `<!doctype html><html lang="en" style="font-family: system-ui"><meta charset="utf-8">${styles}<script type="module" src="entry.js"></script>`,
  );
  return serve((request, response, { pathname }) => {
    const type = { js: 'text/javascript', css: 'text/css' }[pathname.split('.').at(-1)] ?? 'text/html';
    const body = files.get(pathname.slice(1));
    // Nothing that a library might fetch from elsewhere is a part of the work.
    response
      .writeHead(body ? 200 : 404, { 'content-type': type, 'content-security-policy': "connect-src 'self' data:" })
      .end(body);
  });
}

export async function openStage() {
  const options = await chromiumOptions();
  const browser = await chromium.launch({ ...options, headless: true });
  const sites = {};

  return {
    version: browser.version(),
    /** A new page. `run` calls a function of `works.js` in it, and `heap` gives the bytes that it holds. */
    async open(library) {
      const { url } = await (sites[library.key] ??= siteOf(library));
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      await page.goto(url);
      const session = await page.context().newCDPSession(page);
      const collect = () => session.send('HeapProfiler.collectGarbage');
      return {
        session,
        collect,
        run: (...call) => page.evaluate(([name, ...args]) => window.bench[name](...args), call),
        async heap() {
          for (let pass = 0; pass < 3; pass++) await collect();
          const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
          return usedSize + embedderHeapUsedSize;
        },
        close: () => page.context().close(),
      };
    },
    async close() {
      await browser.close();
      for (const site of Object.values(sites)) (await site).close();
    },
  };
}
