import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumOptions } from './scripts/browsers/chromium.js';
import { devToolsPlugin } from './scripts/browsers/commands.js';
import { firefoxLauncher } from './scripts/browsers/firefox.js';
import { webkitLauncher } from './scripts/browsers/webkit.js';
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

/** A browser cannot list a folder, so `/all-stories.js` exports each file of stories under its family's name. */
const allStories = {
  name: 'all-stories',
  serve: ({ path }) =>
    path === '/all-stories.js'
      ? list('stories', /\.stories\.js$/)
          .map((file) => `export * as '${file.split('.')[0]}' from '/stories/${file}';`)
          .join('\n')
      : undefined,
};

export default {
  files: 'test/components/**/*.test.js',
  nodeResolve: { exportConditions: ['production'] },
  browsers: [await launchers[engine]()],
  plugins: [builtPackage, allStories, devToolsPlugin()],
  // Pages would take the focus from each other.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
  testFramework: { config: { timeout: 60_000, ...(process.env.GREP && { grep: process.env.GREP }) } },
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head><meta charset="utf-8"><title>Tests</title></head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
