/* Servers that morph a page remove whatever they did not write. Every story goes through the two morphs in use. */
import { storyFamilies } from '../../support/selection.js';
import { $, $$, expect, press, type, until } from '../../support/index.js';
import { look } from '../../support/look.js';
import { deepElements } from '../../support/wait.js';
import { morphs, page, show } from '../../support/morphs.js';

const seen = () => look($('#page'));

/** The markup after `change` has been done to each element in it. */
function edited(markup, change) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  [...template.content.querySelectorAll(':not(style,svg *)')].forEach(change);
  return template.innerHTML;
}

/** What a server may do to a page. Where a choice goes by its words, other words would be another choice. */
const changes = {
  'other words'(element) {
    for (const name of ['label', 'description', 'placeholder', 'heading', 'text', 'content']) {
      if (element.getAttribute(name)) element.setAttribute(name, `${element.getAttribute(name)} anew`);
    }
    if (element.matches('[value]') || !/option|textarea|menu-(radio|checkbox)/.test(element.localName)) {
      for (const node of element.childNodes) if (node instanceof Text && node.data.trim()) node.data += ' anew';
    }
  },
  'no settings'(element) {
    const settings =
      /^(variant|size|color|icon.*|kbd|badge.*|description|disabled|invalid|error|checked|selected|expanded|value)$/;
    for (const name of element.getAttributeNames()) if (settings.test(name)) element.removeAttribute(name);
  },
  'lists reversed and shortened'(element) {
    const [, ...rest] = element.children;
    if (rest.length && rest.every((child) => child.localName === element.firstElementChild.localName)) {
      element.replaceChildren(...rest.reverse());
    }
  },
};

const usable = (selector) =>
  $$(selector).filter(
    (each) => each.checkVisibility() && !each.matches('[disabled],[readonly],:disabled,[disabled] *'),
  );

/** Makes choices, opens the first overlay, and leaves the caret in the middle of some typed text. */
async function use() {
  for (const tag of ['checkbox', 'switch', 'radio', 'tab', 'accordion-heading']) usable(`flux-${tag}`).at(-1)?.click();

  const [opener] = usable(
    ':is(flux-modal-trigger,flux-dropdown,flux-tooltip) > :first-child,[slot=trigger]:not(div),flux-select[variant=listbox],' +
      ':is(flux-date-picker,flux-time-picker,flux-datetime-picker):empty:not([type],[dropdown])',
  );
  if (opener) {
    opener.focus();
    await press(opener.matches('flux-tooltip:not([toggleable]) > *') ? 'Shift' : 'Enter');
    await until(() => deepElements().some((each) => each.matches(':popover-open,:modal')), 'an overlay opens');
  }
  if (!opener || $('flux-modal:state(open)')) {
    const fields = 'flux-input:not([type],[as]),flux-textarea,flux-autocomplete,flux-otp,flux-command-input';
    (
      usable(`${$('flux-modal:state(open)') ? 'flux-modal ' : ''}:is(${fields},flux-select[variant=combobox])`)[0] ??
      usable('flux-radio,flux-tab,flux-checkbox,flux-button').at(-1)
    )?.focus();
  }
  const field = deepElements().find((each) => each.matches('input:focus,textarea:focus'));
  if (typeof field?.selectionStart !== 'number') return;
  await type(field.inputMode === 'numeric' ? '12' : 'an');
  await press('ArrowLeft');
}

/** What is the user's own, and so is no business of the server's words. */
const state = (lines) =>
  lines.flatMap(
    (line) => line.match(/^<[\w-]+>(?=.*(focus|tab stop|top layer))|focus \S+|top layer|\[".*",\w+\]/g) ?? [],
  );

const differences = (lines, others) => lines.filter((line, at) => line !== others[at]).slice(0, 3);
const expectSame = (actual, expected, what) =>
  expect(differences(actual, expected).join('\n'), what).to.equal(differences(expected, actual).join('\n'));

for (const [family, stories] of await storyFamilies()) {
  describe(`morphing ${family}`, () => {
    for (const [name, { markup }] of Object.entries(stories)) {
      if (!markup) continue;

      it(`${name} keeps what the user did, through the same markup and through other words`, async () => {
        // An edit removes an error, and a server that sends it again means it: see below.
        const valid = edited(markup, (element) => element.removeAttribute('error'));
        const reworded = edited(valid, changes['other words']);
        await show(valid);
        await use();
        const before = await seen();
        for (const [by, morph] of Object.entries(morphs)) {
          morph($('#page'), page(valid));
          morph($('#page'), page(valid));
          expectSame(await seen(), before, by);
        }
        for (const [by, morph] of Object.entries(morphs)) {
          morph($('#page'), page(reworded));
          expect(state(await seen()), by).to.eql(state(before));
          morph($('#page'), page(valid));
        }
      });

      it(`${name} comes to look as changed markup does on a new page, and changes back`, async () => {
        await show(markup);
        const original = await seen();
        for (const [change, edit] of Object.entries(changes)) {
          const changed = edited(markup, edit);
          if (changed === edited(markup, () => {})) continue;
          await show(changed);
          const fresh = await seen();
          for (const [by, morph] of Object.entries(morphs)) {
            morph($('#page'), page(markup));
            expectSame(await seen(), original, `${by}, back from ${change}`);
            morph($('#page'), page(changed));
            expectSame(await seen(), fresh, `${by}, ${change}`);
          }
        }
      });
    }
  });
}
