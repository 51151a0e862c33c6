import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumOptions } from './scripts/browsers/chromium.js';
import { devToolsPlugin } from './scripts/browsers/commands.js';
import { firefoxLauncher } from './scripts/browsers/firefox.js';
import { lineReporter } from './scripts/browsers/line-reporter.js';
import { webkitLauncher } from './scripts/browsers/webkit.js';
import { families } from './scripts/build/families.js';
import { list } from './scripts/build/files.js';

const launchers = {
  chromium: async () =>
    chromeLauncher({ launchOptions: { ...(await chromiumOptions()), ignoreDefaultArgs: ['--hide-scrollbars'] } }),
  firefox: firefoxLauncher,
  webkit: webkitLauncher,
};

const engine = process.env.ENGINE ?? 'chromium';
if (!launchers[engine]) throw new Error(`ENGINE is "${engine}". Use one of: ${Object.keys(launchers).join(', ')}.`);

/** Tests import the package by name, and get the bundle that a page gets. */
const builtPackage = {
  name: 'built-package',
  resolveImport: ({ source }) => (source === 'flux-elements' ? '/dist/cdn/flux.js' : undefined),
};

// `scripts/test-components.js` sets these.
const wanted = process.env.FAMILIES?.split(',');
const [shard, shards] = (process.env.SHARD ?? '0/1').split('/').map(Number);

/** Tells `test/support/selection.js` which families to test, with their tags, which share of them, and which titles. */
const selection = {
  name: 'selection',
  serve({ path }) {
    if (path !== '/selection.js') return undefined;
    const chosen = families().filter(({ name }) => wanted?.includes(name) ?? true);
    const tags = Object.fromEntries(chosen.map(({ name, elements }) => [name, elements.map(({ tag }) => tag)]));
    const titles = RegExp(process.env.GREP ?? '');
    return `export const families = ${JSON.stringify(tags)}, shard = ${shard}, shards = ${shards}, titles = ${titles};`;
  },
};

/** A family's files are `<family>.test.js` and `<family>-*.test.js`. Any other file can be named in the same way. */
const isWanted = (file) => wanted?.some((name) => RegExp(`^${name}[.-]`).test(file)) ?? true;
const hasFamily = families().some(({ name }) => wanted?.includes(name) ?? true);
const files = [
  ...list('test/components', /^[^/]+\.test\.js$/)
    .filter(isWanted)
    .filter((_, at) => at % shards === shard),
  ...(hasFamily ? list('test/components', /^contracts\/.+\.test\.js$/) : []),
];

export default {
  files: files.map((file) => `test/components/${file}`),
  port: Number(process.env.PORT ?? 8000),
  nodeResolve: { exportConditions: ['production'] },
  browsers: [await launchers[engine]()],
  plugins: [builtPackage, selection, devToolsPlugin()],
  reporters: [defaultReporter({ reportTestProgress: false }), lineReporter(engine)],
  // Pages would take the focus from each other.
  concurrency: 1,
  browserStartTimeout: 180_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
  testFramework: { config: { timeout: 60_000 } },
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head><meta charset="utf-8"><title>Tests</title></head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
