import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openEachOverlay, stories } from '../support/all-stories.js';
import { eventually, useSite } from '../support/page.js';

const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');

/** The bytes of the script's own data. Compiled code is left out: it grows for as long as the engine goes on tuning. */
async function dataBytes(session) {
  const chunks = [];
  const keep = ({ chunk }) => chunks.push(chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', keep);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', keep);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (/^(object|closure|array|.*string)$/.test(types[nodes[at]])) bytes += nodes[at + fields.indexOf('self_size')];
  }
  return bytes;
}

it('50 rounds of mounting, opening and removing every family leave nothing behind', async (context) => {
  const { page } = site;
  await site.show('<main></main>');
  const session = await page.context().newCDPSession(page);
  const markup = stories.map((story) => story.markup).join('');

  async function rounds(count) {
    for (let round = 0; round < count; round++) {
      await page.evaluate((html) => void (document.querySelector('main').innerHTML = html), markup);
      assert.ok((await page.evaluate(openEachOverlay)) >= 4);
      await page.evaluate(() => document.querySelector('main').replaceChildren());
    }
  }

  async function measure() {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { nodes, listeners: jsEventListeners, heap: await dataBytes(session) };
  }

  // The first rounds fetch icons, prepare templates and compile code, all of which is kept on purpose.
  await rounds(1);
  await page.waitForLoadState('networkidle');
  await rounds(9);
  const before = await measure();
  await rounds(50);

  // A timer that is still due may hold an element for a moment.
  let after;
  const grown = async () => {
    after = await measure();
    // A template may still be prepared late, once. A leak adds a node in every round.
    const allowed = { ...before, nodes: before.nodes + 25, heap: before.heap * 1.05 };
    return Object.keys(before)
      .filter((key) => after[key] > allowed[key])
      .map((key) => `${key}: ${before[key]} to ${after[key]}`);
  };
  await eventually(grown, []);
  context.diagnostic(JSON.stringify({ before, after }));
});
