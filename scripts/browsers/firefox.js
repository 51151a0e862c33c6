import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { findOnPath } from './chromium.js';

/**
 * Drives Firefox for Web Test Runner, with a new browser for each file. In a headless Firefox, the bubble of an invalid
 * control takes the window's focus for good.
 */
export function firefoxLauncher() {
  const launchOptions = { browser: 'firefox', executablePath: findOnPath('firefox-esr', 'firefox') };
  const sessions = new Map();
  let setup;

  return {
    name: 'Firefox',
    type: 'puppeteer',
    initialize: async (...given) => void (setup = given),
    isActive: (id) => sessions.has(id),
    getPage: (id) => sessions.get(id).getPage(id),
    getBrowserUrl: (id) => sessions.get(id).getBrowserUrl(id),
    async startSession(id, url) {
      const launcher = chromeLauncher({ puppeteer: puppeteerCore, launchOptions });
      sessions.set(id, launcher);
      await launcher.initialize(...setup);
      await launcher.startSession(id, url);
    },
    async stopSession(id) {
      const launcher = sessions.get(id);
      sessions.delete(id);
      await launcher.stop();
      return {};
    },
    stop: () => Promise.all([...sessions.values()].map((launcher) => launcher.stop())),
  };
}
