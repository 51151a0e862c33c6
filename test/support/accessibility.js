import 'axe-core/axe.min.js';
import { expect } from 'chai';
import { devtools, engine } from './engine.js';
import { $ } from './fixture.js';
import { settled, still } from './wait.js';

const tidy = (text) => (text ?? '').replace(/\s+/g, ' ').trim();

/** The role and name, and in Chromium the description, of an element or of the real control inside it. */
export async function accessible(target) {
  const host = typeof target === 'string' ? $(target) : target;
  const element = host.shadowRoot?.getElementById('control') ?? host;
  if (engine !== 'chromium') {
    // Only Chromium lets a test read its accessibility tree. Elsewhere axe works out the same from the DOM.
    const { axe } = window;
    axe.setup(document);
    const found = { role: axe.commons.aria.getRole(element), name: tidy(axe.commons.text.accessibleText(element)) };
    axe.teardown();
    return found;
  }
  window.inspected = element;
  const { result } = await devtools('Runtime.evaluate', { expression: 'inspected' });
  const { nodes } = await devtools('Accessibility.getPartialAXTree', {
    objectId: result.objectId,
    fetchRelatives: false,
  });
  const [{ role, name, description }] = nodes;
  return { role: role?.value, name: tidy(name?.value), description: tidy(description?.value) };
}

/** Runs axe on the page as it stands, in light and then in dark. */
export async function expectAccessible(rules = {}) {
  const { style, classList } = document.documentElement;
  try {
    for (const dark of [false, true]) {
      classList.toggle('dark', dark);
      style.background = dark ? '#18181b' : '#fff';
      await settled();
      await still();
      const { violations } = await window.axe.run(document.body, {
        resultTypes: ['violations'],
        rules: { region: { enabled: false }, ...rules },
      });
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
      );
      expect(found, dark ? 'in dark' : 'in light').to.eql([]);
    }
  } finally {
    classList.remove('dark');
    style.background = '';
  }
}
