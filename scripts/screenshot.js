// Draws a family's stories, light beside dark: `npm run screenshot -- button [--width 640] [--rtl] [--tailwind]
// [--forced-colors] [--theme sharp] [--story Name] [--click selector]`. With `--click`, each scheme gets a picture of its own.
import { compile } from '@tailwindcss/node';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { launch, openPage, serve } from '../test/support/browser.js';
import { fromRoot, root } from './build/files.js';

const [flag, text] = [{ type: 'boolean' }, { type: 'string' }];
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    width: text,
    story: text,
    theme: text,
    click: { ...text, multiple: true },
    rtl: flag,
    tailwind: flag,
    'forced-colors': flag,
  },
});

const stories = [];
for (const family of positionals) {
  const module = await import(pathToFileURL(fromRoot(`stories/${family}.stories.js`)));
  stories.push(...Object.entries(module).filter(([name, { markup }]) => markup && name === (values.story ?? name)));
}
const preflight = values.tailwind
  ? (await compile('@import "tailwindcss";', { base: root, onDependency() {} })).build([])
  : '';
const width = Number(values.width ?? 640);

const column = (
  scheme,
) => `<div class="${scheme}" data-theme="${values.theme}" style="box-sizing: border-box; width: ${width}px; min-height: 100vh; padding: 16px;
  ${scheme === 'dark' ? 'background: #18181b; color: #fff' : ''}">
  ${stories.map(([name, { markup }]) => `<p style="margin: 20px 0 8px; font-size: 11px; opacity: .5">${name}</p>${markup}`).join('')}
</div>`;

const browser = await launch();
for (const schemes of values.click ? [['light'], ['dark']] : [['light', 'dark']]) {
  const html = `<!doctype html><html lang="en" dir="${values.rtl ? 'rtl' : 'ltr'}"><style>${preflight}</style>
    <link rel="stylesheet" href="/examples/themes.css">
    <script type="module" src="/dist/cdn/flux.js"></script>
    <body style="display: flex; margin: 0; font-family: Inter, system-ui, sans-serif">${schemes.map(column).join('')}`;
  const server = await serve(
    (_, response, url) =>
      url.pathname === '/' && response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html),
  );
  const page = await openPage(browser, {
    viewport: { width: width * schemes.length, height: 520 },
    forcedColors: values['forced-colors'] ? 'active' : 'none',
  });
  await page.goto(server.url, { waitUntil: 'networkidle' });
  for (const selector of values.click ?? []) await page.locator(selector).first().click();
  if (values.click) await page.waitForFunction(() => document.getAnimations().length === 0);
  await page.waitForLoadState('networkidle');
  const path = fromRoot(`.cache/screenshots/${positionals.join('-')}${values.click ? `-${schemes}` : ''}.png`);
  await page.screenshot({ path, fullPage: !values.click, animations: 'disabled' });
  console.log([path, ...page.problems].join('\n'));
  server.close();
}
await browser.close();
