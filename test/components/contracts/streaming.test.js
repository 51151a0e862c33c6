/*
 * With the classic script in the head, an element is connected before its children are parsed. Every story is parsed
 * a tag at a time, and must end up as it does when its markup is there at once.
 */
import { expect, fixture, until } from '../../support/index.js';
import { storyFamilies } from '../../support/selection.js';

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** A page whose parser waits for more. */
async function openPage() {
  const { contentWindow: page } = (await fixture('<iframe title="Page" width="760" height="500"></iframe>')).firstChild;
  page.document.write(`<!doctype html><html lang="en"><head>
    <script>window.problems = []; console.warn = (...words) => problems.push(String(words));
      addEventListener('error', ({ message }) => /ResizeObserver/.test(message) || problems.push(message));
      import('/test/support/look.js').then((module) => (window.look = module.look))</script>
    <script src="/dist/cdn/flux.classic.js"></script></head><body>`);
  await until(() => page.document.body && page.look, 'the head has run');
  return page;
}

async function stateOf(page) {
  const box = page.document.getElementById('story');
  const values = [...box.querySelectorAll('*')].map(({ localName, value, checked, validity }) =>
    JSON.stringify([localName, value, checked, validity?.valid]),
  );
  const lines = await page.look(box);
  box.remove();
  // Chromium may give an inline link the box of its padded child. That child is compared.
  return [...lines.filter((line) => !/^<flux-(callout-)?link>/.test(line)), ...values];
}

const differences = (lines, others) => lines.filter((line, at) => line !== others[at]).slice(0, 3);

for (const [family, stories] of await storyFamilies()) {
  it(`the stories of ${family} are the same on a page that streams slowly`, async () => {
    const page = await openPage();
    page.frameElement.style.pointerEvents = 'none';
    for (const [name, { markup }] of Object.entries(stories)) {
      if (!markup) continue;
      const whole = `<div id="story">${markup}</div>`;
      for (const [at, piece] of whole.split(/(?=<)|(?<=>)/).entries()) {
        page.document.write(piece);
        await (at % 40 === 3 ? new Promise(requestAnimationFrame) : nextTask());
      }
      const streamed = await stateOf(page);
      page.document.body.insertAdjacentHTML('beforeend', whole);
      const atOnce = await stateOf(page);
      expect(differences(streamed, atOnce).join('\n'), name).to.equal(differences(atOnce, streamed).join('\n'));
    }
    page.document.close();
    expect([...page.problems]).to.eql([]);
  });
}
