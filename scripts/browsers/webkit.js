import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '../free-port.js';

// WebDriver names special keys by code points in the private use area.
const keyCodes = {
  Backspace: 0x03,
  Tab: 0x04,
  Enter: 0x07,
  Shift: 0x08,
  Control: 0x09,
  Alt: 0x0a,
  Escape: 0x0c,
  PageUp: 0x0e,
  PageDown: 0x0f,
  End: 0x10,
  Home: 0x11,
  ArrowLeft: 0x12,
  ArrowUp: 0x13,
  ArrowRight: 0x14,
  ArrowDown: 0x15,
  Delete: 0x17,
  F10: 0x3a,
  Meta: 0x3d,
};
const keyAction = (type, key) => ({ type, value: key in keyCodes ? String.fromCharCode(0xe000 + keyCodes[key]) : key });
const stroke = (key) => [keyAction('keyDown', key), keyAction('keyUp', key)];
const buttonAction = (type, { button = 'left' } = {}) => ({
  type,
  button: ['left', 'middle', 'right'].indexOf(button),
});
const moveAction = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });

/** Drives WebKitGTK for Web Test Runner. It needs a display of its own. */
export function webkitLauncher() {
  let driver, base, session, active;

  async function call(method, path, body) {
    const response = await fetch(base + path, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(50_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${path}: ${value.error} ${value.message}`);
    return value;
  }
  const send = (path, body) => call('POST', `/session/${session}${path}`, body);
  const keys = (...actions) => send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const pointer = (...actions) => send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });

  async function start() {
    const port = await freePort();
    base = `http://127.0.0.1:${port}`;
    driver = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
    for (let tries = 0; !(await call('GET', '/status').catch(() => false)); tries++) {
      if (tries === 300) throw new Error('WebKitWebDriver did not start.');
      await pause(100);
    }
    session = (await call('POST', '/session', { capabilities: {} })).sessionId;
    await send('/window/rect', { width: 800, height: 700 });
  }

  async function stop() {
    if (session) await call('DELETE', `/session/${session}`).catch(() => {});
    session = undefined;
    driver?.kill();
  }

  const page = {
    keyboard: {
      type: (text) => keys(...[...text].flatMap(stroke)),
      press: (key) => keys(...stroke(key)),
      down: (key) => keys(keyAction('keyDown', key)),
      up: (key) => keys(keyAction('keyUp', key)),
    },
    mouse: {
      move: (x, y) => pointer(moveAction(x, y)),
      down: (options) => pointer(buttonAction('pointerDown', options)),
      up: (options) => pointer(buttonAction('pointerUp', options)),
      click: (x, y, options) =>
        pointer(moveAction(x, y), buttonAction('pointerDown', options), buttonAction('pointerUp', options)),
    },
  };

  return {
    name: 'WebKit',
    // The key and mouse commands know how to drive a page of this type.
    type: 'puppeteer',
    getPage: () => page,
    isActive: (id) => active === id,
    getBrowserUrl: () => call('GET', `/session/${session}/url`),
    async startSession(id, url) {
      // On a busy machine the browser now and then fails to start. No test has run by then.
      if (!session) await start().catch(() => stop().then(start));
      active = id;
      await send('/url', { url });
    },
    // A right-click leaves the driver's keys and buttons in a bad state, so each file gets a new browser.
    async stopSession() {
      active = undefined;
      await stop();
      return {};
    },
    stop,
  };
}
