/** Test commands that only the DevTools protocol can carry out, so only Chromium has them. */
export function devToolsPlugin() {
  const clients = new WeakMap();

  async function clientFor(session) {
    const page = session.browser.getPage(session.id);
    if (!clients.has(page)) clients.set(page, await page.createCDPSession());
    return clients.get(page);
  }

  return {
    name: 'devtools',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools') return undefined;
      return (await (await clientFor(session)).send(payload.method, payload.params)) ?? {};
    },
  };
}
