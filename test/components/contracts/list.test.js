/* What every list promises. Each has Apple, Banana (disabled), Cherry, and in a wrapper Éclair and Elder. */
import {
  $,
  $$,
  accessible,
  click,
  devtools,
  expect,
  expectAccessible,
  fixture,
  listen,
  press,
  settled,
  type,
  until,
} from '../../support/index.js';
import { share } from '../../support/selection.js';
import { deepElements } from '../../support/wait.js';

const items = (tag) => `
  <${tag}>Apple</${tag}><${tag} disabled>Banana</${tag}><${tag}>Cherry</${tag}>
  <div><${tag}>Éclair</${tag}><${tag} keywords="berry">Elder</${tag}></div>`;

const deepFocus = (element = document.activeElement) =>
  element.shadowRoot?.activeElement ? deepFocus(element.shadowRoot.activeElement) : element;
const text = (element) => element?.textContent.trim();

/** A list that is worked from a control, which points to the active row. */
const pointed = {
  active: () => text(deepFocus().ariaActiveDescendantElement),
  role: 'option',
};
const select = (attributes, more) => ({
  ...pointed,
  tag: 'flux-select-option',
  markup: `<flux-select id="c" label="Food" ${attributes}>${items('flux-select-option')}</flux-select>`,
  opensWith: 'ArrowDown',
  ...more,
});

/** `opensWith` is the key that opens a popup. With `filters` typing searches, and otherwise it jumps to an item. */
const lists = {
  listbox: select('variant="listbox"'),
  'searchable listbox': select('variant="listbox" searchable', { filters: true }),
  combobox: select('variant="combobox"', { filters: true }),
  pillbox: {
    ...select('', { filters: true }),
    tag: 'flux-pillbox-option',
    markup: `<flux-pillbox id="c" label="Food" searchable>${items('flux-pillbox-option')}</flux-pillbox>`,
  },
  autocomplete: {
    ...pointed,
    tag: 'flux-autocomplete-item',
    markup: `<flux-autocomplete id="c" label="Food">${items('flux-autocomplete-item')}</flux-autocomplete>`,
    opensWith: 'ArrowDown',
    filters: true,
  },
  command: {
    ...pointed,
    tag: 'flux-command-item',
    markup: `<flux-command><flux-command-input id="c"></flux-command-input><flux-command-items>${items('flux-command-item')}</flux-command-items></flux-command>`,
    filters: true,
  },
};

for (const [title, { markup, tag, role, active, opensWith, filters }] of share(lists, ({ markup }) => markup)) {
  const shown = () =>
    $$(tag)
      .filter((item) => item.checkVisibility())
      .map(text);
  const item = (words) => $$(tag).find((each) => text(each) === words);
  const isOpen = () => deepElements().some((each) => each.matches(':popover-open'));

  async function open(around = (list) => list) {
    await fixture(
      `<form>${around(markup)}<input id="after" aria-label="After"><flux-button type="submit">Go</flux-button></form>`,
    );
    $('#c').focus();
    if (opensWith) await press(opensWith);
    await until(() => active() === 'Apple');
  }

  async function visit(...keys) {
    const visited = [];
    for (const key of keys) {
      await press(key);
      visited.push(active());
    }
    return visited;
  }

  describe(`list contract: ${title}`, () => {
    it('visits the items in order, past a disabled one and into a wrapper, and wraps', async () => {
      await open();
      const visited = await visit('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp');
      expect(visited).to.eql(['Cherry', 'Éclair', 'Elder', 'Apple', 'Elder']);
    });

    it('does not move for a modifier', async () => {
      await open();
      expect(await visit('Shift', 'Control', 'Control+ArrowDown')).to.eql(['Apple', 'Apple', 'Apple']);
    });

    it('clicks an item once for Enter or the pointer, never a disabled one, and submits nothing', async () => {
      await open();
      const heard = [listen(item('Banana'), 'click'), listen(item('Cherry'), 'click'), listen($('form'), 'submit')];
      await click(item('Banana'));
      expect(shown()).to.have.length(5);
      await until(active);
      while (active() !== 'Cherry') await press('ArrowDown');
      await press('Enter');
      expect(heard).to.eql([[], ['click'], []]);

      await open();
      const clicks = listen(item('Elder'), 'click');
      await click(item('Elder'));
      expect([clicks, isOpen(), document.activeElement.id]).to.eql([['click'], false, 'c']);
    });

    it('takes in items that come, go and move while it is in use', async () => {
      await open();
      item('Apple').insertAdjacentHTML('afterend', `<${tag}>Apricot</${tag}>`);
      item('Apricot').after(item('Elder'));
      item('Cherry').remove();
      await settled();
      expect(await visit('ArrowDown', 'ArrowDown', 'ArrowDown')).to.eql(['Apricot', 'Elder', 'Éclair']);
    });

    it('gives each item its role and name, and passes axe', async () => {
      await open();
      expect(await accessible(item('Cherry'))).to.include({ role, name: 'Cherry' });
      await expectAccessible();
    });

    if (opensWith) {
      it('closes for Escape, Tab and a click outside', async () => {
        await open();
        await press('Escape');
        expect([isOpen(), shown(), document.activeElement.id]).to.eql([false, [], 'c']);
        await open();
        await press('Tab');
        expect([isOpen(), document.activeElement.id]).to.eql([false, 'after']);
        await open();
        await click([700, 500]);
        expect(isOpen()).to.be.false;
      });

      it('is not clipped by what is around it', async () => {
        await open(
          (list) => `<div style="overflow: hidden; contain: paint; translate: 9px; height: 70px">${list}</div>`,
        );
        const clicks = listen(item('Elder'), 'click');
        await click(item('Elder'));
        expect(clicks).to.eql(['click']);
      });

      it('closes alone for Escape in a dialog', async () => {
        await fixture(`<dialog>${markup}</dialog>`);
        $('dialog').showModal();
        $('#c').focus();
        await press(opensWith, 'Escape');
        expect([isOpen(), $('dialog').open]).to.eql([false, true]);
        await press('Escape');
        await until(() => !$('dialog').open);
      });
    }

    if (!filters) {
      it('jumps to the ends, and to the item whose first letters are typed', async () => {
        await open();
        expect(await visit('End', 'Home', 'e', 'e')).to.eql(['Elder', 'Apple', 'Éclair', 'Elder']);
      });
      return;
    }

    it('filters by text and keywords, whatever the case and accents', async () => {
      await open();
      await type('ECL');
      expect(shown()).to.eql(['Éclair']);
      await press('Backspace', 'Backspace', 'Backspace');
      expect(shown()).to.have.length(5);
      await type('berr');
      expect(shown()).to.eql(['Elder']);
      await type('zzz');
      expect(shown()).to.eql([]);
      await expectAccessible();
    });

    devtools.it('leaves the keys of an input method alone', async () => {
      await open();
      const heard = listen($('form'), 'click', 'submit');
      await devtools('Input.imeSetComposition', { text: 'e', selectionStart: 1, selectionEnd: 1 });
      await settled();
      const before = [active(), shown()];
      for (const key of ['ArrowDown', 'Enter', 'Escape']) {
        await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
      }
      await settled();
      expect([heard, active(), shown()]).to.eql([[], ...before]);
      await devtools('Input.insertText', { text: 'él' });
      await settled();
      expect([deepFocus().value, shown()]).to.eql(['él', ['Elder']]);
    });
  });
}
