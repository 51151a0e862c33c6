/* What the elements have and read at run time, against what the manifest says. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { read } from '../../scripts/build/files.js';
import { openEachOverlay, stories } from '../support/all-stories.js';
import { useSite } from '../support/page.js';

const elements = JSON.parse(read('dist/custom-elements.json'))
  .modules.flatMap(({ declarations = [] }) => declarations)
  .filter(({ tagName }) => tagName);
const named = (kind) =>
  Object.fromEntries(elements.map((each) => [each.tagName, (each[kind] ?? []).map(({ name }) => name)]));

describe('with every story on a page', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');
  async function showAll() {
    await site.show(stories.map(({ markup }) => markup).join(''));
    await site.page.evaluate(openEachOverlay);
  }

  it('no element has a member with a plain name, but for the documented ones', async () => {
    await showAll();
    const undocumented = await site.page.evaluate((documented) => {
      const found = new Set();
      for (const [tag, names] of Object.entries(documented)) {
        const element = document.querySelector(tag) ?? document.createElement(tag);
        // Lit's own classes begin at the last one that has `render`, and its own fields are those of a bare element.
        const chain = [];
        for (let each = element; each !== HTMLElement.prototype; each = Object.getPrototypeOf(each)) chain.push(each);
        const lit = chain.findLastIndex((each) => Object.hasOwn(each, 'render'));
        for (const each of lit < 0 ? chain : chain.slice(0, lit)) {
          for (const name of Object.getOwnPropertyNames(each)) {
            const isInherited = name in (chain[lit] ?? HTMLElement.prototype) || name.endsWith('Callback');
            const isLits = /^(_\$|renderOptions|renderRoot|isUpdatePending|hasUpdated)/.test(name);
            // A select has an index for each option, as a native one does.
            const isIndex = /^\d+$/.test(name) && 'options' in element;
            if (!isInherited && !isLits && !isIndex && !names.includes(name)) found.add(`${tag} ${name}`);
          }
        }
      }
      return [...found];
    }, named('members'));
    assert.deepEqual(undocumented, []);
  });

  it('the manifest lists every attribute that an element observes or reads on itself', async () => {
    await site.page.addInitScript(() => {
      window.reads = new Set();
      for (const method of ['getAttribute', 'hasAttribute']) {
        const native = Element.prototype[method];
        Element.prototype[method] = function (name) {
          if (this.localName.startsWith?.('flux-') && this.ownerDocument === document)
            window.reads.add(`${this.localName} ${name}`);
          return native.call(this, name);
        };
      }
    });
    await showAll();
    const listed = named('attributes');
    const used = await site.page.evaluate(
      (tags) => [
        ...window.reads,
        ...tags.flatMap((tag) => customElements.get(tag).observedAttributes.map((name) => `${tag} ${name}`)),
      ],
      Object.keys(listed),
    );
    // Any element takes the global attributes. React writes the two defaults for their properties.
    const isGlobal =
      /^(aria-.+|data-.+|id|class|style|role|tabindex|hidden|lang|dir|slot|title|autofocus|default(value|checked))$/;
    // Code that serves native elements too reads these on whatever it meets: `alt` for a name, and an option's three.
    const isInPassing =
      /^(\S+ alt|flux-(command-item|autocomplete-item|(select|pillbox)-option-create) (label|value|selected))$/;
    const missing = [...new Set(used)].filter((pair) => {
      const [tag, name] = pair.split(' ');
      return !isGlobal.test(name) && !isInPassing.test(pair) && !listed[tag].includes(name.replace(':', '-'));
    });
    assert.equal(missing.sort().join(), '');
  });
});
