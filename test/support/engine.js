import { executeServerCommand } from '@web/test-runner-commands';

const { userAgent } = navigator;
export const engine = /Firefox/.test(userAgent) ? 'firefox' : /Chrome/.test(userAgent) ? 'chromium' : 'webkit';

/** `it`, skipped in the engines named. Each comes with the limit of that engine which is the reason. */
export const itExceptIn = (limits) => (title, test) =>
  limits[engine] ? it.skip(`${title} (${engine}: ${limits[engine]})`, test) : it(title, test);

/** Sends a command of the DevTools protocol. Write such a test with `devtools.it`. */
export const devtools = (method, params) => executeServerCommand('devtools', { method, params });
devtools.it = itExceptIn({ firefox: 'no DevTools protocol', webkit: 'no DevTools protocol' });
