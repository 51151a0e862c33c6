/* A select's script interface, against the native one. */
import fc from 'fast-check';
import { $, click, expect, fixture, formBody, likeNative, press, settled, type, until } from '../support/index.js';
import { toNative } from '../support/native.js';

const attempt = (action) => {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
};

const read = (select) => ({
  value: select.multiple || select.value,
  index: select.selectedIndex,
  length: select.length,
  options: [...select.options].map((option) => [option.value, option.selected, option.index]),
  chosen: [...select.selectedOptions].map((option) => option.value),
});

for (const tag of ['option', 'flux-select-option']) {
  const markup = (attributes = '') =>
    `<form id="f"><flux-select id="s" name="colour" ${attributes}>${['red', 'green', 'blue'].map((name) => `<${tag} id="${name}">${name}</${tag}>`).join('')}</flux-select></form>`;
  const make = (select, text) =>
    Object.assign(document.createElement(select.localName === 'select' ? 'option' : tag), { textContent: text });

  describe(`a select of <${tag}>, as a native one`, () => {
    const scenarios = {
      'an option’s `selected` chooses it': ({ green }) => (green.selected = true),
      'the select’s `value` shows in its options': ({ s }) => (s.value = 'blue'),
      'an option that was selected beforehand is chosen': ({ s }) =>
        s.append(Object.assign(make(s, 'pink'), { selected: true })),
      'remove() takes an index': ({ s }) => [1, -1, 9].forEach((index) => s.remove(index)),
      'add() takes an option and a place': ({ s, red }) =>
        [undefined, null, 1, 99, -1, red].forEach((before, at) => s.add(make(s, `new${at}`), before)),
      'add() refuses what is no option, or a place outside': ({ s, f }) =>
        [() => s.add(document.createElement('p')), () => s.add(make(s, 'x'), f)].map(attempt),
      'indexes, item() and namedItem() find options': ({ s }) =>
        [s[0], s[3], s.item(1), s.item(7), s.namedItem('blue'), s.namedItem(''), s.options.green].map(
          (each) => each && each.id,
        ),
      '`options.length` empties it': ({ s }) => (s.options.length = 0),
      '`length` cuts and extends it': ({ s }) => [1, 3].forEach((length) => (s.length = length)),
      'an index takes an option, or null': ({ s }) => {
        s.options[4] = make(s, 'pink');
        s[1] = make(s, 'lime');
        s.options[0] = null;
      },
      'the first is chosen when the chosen one goes': ({ s, blue }) => {
        s.value = 'blue';
        blue.remove();
      },
      'the first is chosen when all are replaced': ({ s }) => {
        s.value = 'blue';
        s.replaceChildren(make(s, 'cat'), make(s, 'dog'));
      },
      'a new option with the `selected` attribute wins': ({ s }) => {
        s.value = 'blue';
        s.append(Object.assign(make(s, 'pink'), { defaultSelected: true }));
      },
      'the collections are live': ({ s }) => {
        const { options, selectedOptions } = s;
        options.add(make(s, 'pink'), 0);
        options.remove(1);
        options.selectedIndex = 2;
        return [
          options === s.options,
          selectedOptions === s.selectedOptions,
          options.length,
          options.selectedIndex,
          selectedOptions.item(0).id,
        ];
      },
      'giving up the chosen option falls back to the first': ({ s, blue }) => {
        s.value = 'blue';
        blue.selected = false;
      },
      'a reset forgets a `selected` that was set beforehand': ({ s, f }) => {
        s.append(Object.assign(make(s, 'pink'), { selected: true }));
        f.reset();
      },
      'it chooses before it is on the page': ({ s }) => {
        const other = document.createElement(s.localName);
        const options = ['a', 'b', 'c'].map((text) => other.appendChild(make(s, text)));
        const first = options.map((option) => option.selected);
        options[1].selected = options[2].selected = true;
        return [first, read(other)];
      },
      'an option knows its form, label and text': ({ green }) => {
        green.text = 'lime';
        return [green.form.id, green.label, green.text];
      },
    };
    for (const [title, scenario] of Object.entries(scenarios)) {
      likeNative(title, markup(), (page) => [scenario(page), read(page.s), formBody()]);
    }

    // WebKit's own select does not keep to the standard here.
    it('keeps its first option chosen when another is put before it, off the page too', () => {
      const select = document.createElement('flux-select');
      select.add(make(select, 'a'));
      select.add(make(select, 'b'), 0);
      select.prepend(make(select, 'c'));
      expect([select.value, select.selectedIndex]).to.eql(['a', 2]);
    });

    it('posts all of a multiple select after a loop over its options', async () => {
      await fixture(markup('multiple'));
      for (const option of $('#s').options) option.selected = true;
      expect(formBody()).to.equal('colour=red&colour=green&colour=blue');
    });

    const steps = {
      append: (s, at, name) => s.append(Object.assign(make(s, name), at % 3 ? {} : { selected: true })),
      appendMarked: (s, at, name) => s.append(Object.assign(make(s, name), { defaultSelected: true })),
      insert: (s, at, name) => s.add(make(s, name), at),
      remove: (s, at) => s.remove(at),
      choose: (s, at) => s[at] && (s[at].selected = true),
      giveUp: (s, at) => s[at]?.selected && (s[at].selected = false),
      index: (s, at) => s[at] && (s.selectedIndex = at),
      value: (s, at) => s[at] && (s.value = s[at].value),
      cut: (s, at) => at < s.length && (s.length = at),
      reset: (s) => s.form.reset(),
      render: settled,
    };
    async function run(html, sequence) {
      await fixture(html);
      const log = [];
      for (const [count, [step, at]] of sequence.entries()) {
        const result = steps[step]($('#s'), at, `new${count}`);
        if (step === 'render') await result;
        log.push([step, read($('#s')), formBody()]);
      }
      return log;
    }
    for (const attributes of ['', 'multiple']) {
      it(`agrees after each random change to its options${attributes && ', with multiple'}`, () =>
        fc.assert(
          fc.asyncProperty(
            fc.array(fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(3)), { maxLength: 10, size: 'max' }),
            async (sequence) =>
              expect(await run(markup(attributes), sequence)).to.eql(
                await run(toNative(markup(attributes)), sequence),
              ) && true,
          ),
          { seed: 12, numRuns: 40, includeErrorInReport: true },
        ));
    }
  });
}

it('showPicker() refuses a disabled select', () => {
  const select = Object.assign(document.createElement('flux-select'), { disabled: true });
  expect(attempt(() => select.showPicker())).to.equal('InvalidStateError');
});

describe('a select gives no stale or half-made value', () => {
  const fruit = '<option value="1">Pear</option><option value="2">Plum</option>';
  const show = (attributes, options = fruit) =>
    fixture(
      `<form><flux-select id="s" name="n" label="N" ${attributes}>${options}</flux-select><input id="next"></form>`,
    );

  for (const variant of ['variant="combobox"', 'variant="listbox" searchable']) {
    for (const loading of [true, false]) {
      it(`${variant}: Enter takes no option from before the query${loading ? ', while it is loading' : ''}`, async () => {
        await show(`${variant} filter="false"`, '<option value="1">Acme</option>');
        if (loading) $('#s').addEventListener('search', () => ($('#s').loading = true));
        await click('#s >>> .box');
        await type('glo');
        await press('Enter');
        expect(formBody()).to.equal('n=');
        $('#s').replaceChildren(new Option('Globex', '32'));
        $('#s').loading = false;
        await settled();
        await press('Enter');
        expect(formBody()).to.equal('n=32');
      });
    }
  }

  it('takes no answer to an earlier query while a later one is loading', async () => {
    await show('variant="combobox" filter="false" loading', '');
    await click('#s >>> .box');
    await type('glo');
    $('#s').append(new Option('Garden', '1'));
    await settled();
    await press('Enter');
    expect(formBody()).to.equal('n=');
  });

  it('takes a name that is typed in full and left by Tab, or by a click elsewhere', async () => {
    await show('variant="combobox"');
    await click('#s >>> input');
    await type('plum');
    await press('Tab');
    expect(formBody()).to.equal('n=2');
    await click('#s >>> input');
    $('#s >>> input').select();
    await type('Pear ');
    await click([innerWidth - 20, innerHeight - 20]);
    expect([formBody(), $('#s >>> input').value]).to.eql(['n=1', 'Pear']);
  });

  it('posts a name that is typed in full when a script submits', async () => {
    await show('variant="combobox" required');
    const heard = [];
    for (const name of ['change', 'submit'])
      $('form').addEventListener(name, () => heard.push(`${name} ${$('#s').value} ${formBody()}`));
    await click('#s >>> input');
    await type('plum');
    expect([formBody(), heard]).to.eql(['n=2', []]);
    $('form').requestSubmit();
    await press('Tab');
    expect(heard).to.eql(['change 2 n=2', 'submit 2 n=2']);
  });

  it('posts its choice again when Escape takes a typed name back', async () => {
    await show('variant="combobox" value="1"');
    await click('#s >>> input');
    $('#s >>> input').select();
    await type('plum');
    await press('Escape');
    expect([formBody(), $('#s >>> input').value]).to.eql(['n=1', 'Pear']);
  });

  for (const [name, write] of Object.entries({
    value: (select) => (select.value = '1'),
    selectedIndex: (select) => (select.selectedIndex = [...select.options].findIndex(({ value }) => value === '1')),
    selected: (select) => ([...select.options].find(({ value }) => value === '1').selected = true),
  })) {
    it(`shows what a script chooses by ${name} in place of a typed name`, async () => {
      await show('variant="combobox"');
      await click('#s >>> input');
      await type('plum');
      write($('#s'));
      expect(formBody()).to.equal('n=1');
      await settled();
      expect($('#s >>> input').value).to.equal('Pear');
      await press('Tab');
      expect(formBody()).to.equal('n=1');
    });
  }

  it('keeps a typed name while a binding writes back the value that it has', async () => {
    await show('variant="combobox"');
    await click('#s >>> input');
    await type('plum');
    $('#s').value = '';
    await settled();
    expect([formBody(), $('#s >>> input').value]).to.eql(['n=2', 'plum']);
  });

  it('forgets a typed name when its form is reset', async () => {
    await show('variant="combobox"');
    await click('#s >>> input');
    await type('plum');
    $('form').reset();
    await settled();
    expect($('#s >>> input').value).to.equal('');
    await press('Tab');
    expect(formBody()).to.equal('n=');
  });

  it('takes a name that a browser filled in with no focus', async () => {
    await show('variant="combobox"');
    $('#s >>> input').value = 'Plum';
    $('#s >>> input').dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    await click([innerWidth - 20, innerHeight - 20]);
    await until(() => formBody() === 'n=2');
  });

  it('shows the option with an empty value for null', async () => {
    await show('value="2"', `<option value="">All</option>${fruit}`);
    $('#s').value = null;
    expect([formBody(), $('#s').selectedIndex]).to.eql(['n=', 0]);
  });
});
