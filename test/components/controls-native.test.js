/* The corners of the script interface of inputs, textareas and buttons, against the native ones. */
import {
  $,
  $$,
  accessible,
  click,
  expect,
  fixture,
  focused,
  formBody,
  itExceptIn,
  likeNative,
  listen,
  press,
  settled,
  type,
  until,
} from '../support/index.js';

const attempt = (action) => {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
};
const input = (id, attributes) => `<flux-input id="${id}" ${attributes}></flux-input>`;
const form = (content) => `<form id="f">${content}</form>`;
const radio = (id, more = '') => input(id, `type="radio" name="colour" value="${id}" ${more}`);
const noEvents = { events: [] };

describe('as native controls', () => {
  likeNative(
    'a range starts in the middle',
    form(input('a', 'name="a" type="range" min="0" max="10"') + input('b', 'name="b" max="1000" type="range"')),
    () => {},
  );
  likeNative('radios of one name share `required`', form(radio('a', 'required') + radio('b')), ({ a, b, f, note }) => {
    note(a.validity.valueMissing, b.validity.valueMissing);
    b.checked = true;
    return f.checkValidity();
  });
  likeNative(
    'of two radios that are marked, the last wins',
    form(radio('a', 'checked') + radio('b', 'checked')),
    ({ f, note }) => {
      note(formBody());
      f.reset();
    },
  );
  likeNative(
    'a click listener finds the new tick',
    form(input('a', 'type="checkbox"') + radio('b')),
    ({ a, b, note }) => {
      for (const each of [a, b]) {
        each.addEventListener('click', () => note(each.checked));
        each.click();
      }
    },
  );
  likeNative('a click ends `indeterminate`', input('a', 'type="checkbox"'), ({ a, note }) => {
    a.indeterminate = true;
    note((a.shadowRoot?.querySelector('input') ?? a).matches(':indeterminate'));
    a.click();
    return a.indeterminate;
  });
  likeNative(
    'the text scrolls',
    `<flux-textarea id="a" rows="2">${'line\n'.repeat(40)}</flux-textarea>${input('b', `value="${'long '.repeat(200)}"`)}`,
    ({ a, b }) => {
      a.scrollTop = b.scrollLeft = 50;
      return [a.scrollHeight > 400, a.scrollTop, b.scrollLeft];
    },
  );
  likeNative(
    'a clone has the present state',
    form(
      `<div id="d">${input('a', 'name="a" value="x"')}<flux-textarea id="b" name="b"></flux-textarea><flux-switch id="c" name="c"></flux-switch>${input('e', 'name="e" type="checkbox" checked')}</div>`,
    ),
    ({ a, b, c, d, e, f, note }) => {
      a.value = b.value = 'Fragile';
      c.checked = true;
      e.checked = false;
      f.append(d.cloneNode(true));
      note(formBody());
      f.reset();
    },
    { test: itExceptIn({ firefox: 'a clonable shadow root turns validation off' }) },
  );
  likeNative(
    'a control’s own clone has the present state',
    form('<flux-textarea id="a" name="a"></flux-textarea><flux-switch id="b" name="b"></flux-switch>'),
    ({ a, b, f }) => {
      a.value = 'Fragile';
      b.checked = true;
      f.append(a.cloneNode(true), b.cloneNode(true));
    },
  );
  for (const kind of ['text', 'date', 'range', 'color', 'hidden', 'checkbox']) {
    likeNative(
      `a clone of a ${kind} input follows its defaults for as long as the original would`,
      form(input('a', `type="${kind}"`)),
      ({ a }) => {
        const withNewDefaults = () => {
          const copy = a.cloneNode();
          copy.setAttribute('value', { date: '2026-01-02', color: '#ff0000' }[kind] ?? '7');
          copy.setAttribute('checked', '');
          return [copy.value, copy.checked];
        };
        const untouched = withNewDefaults();
        Object.assign(a, { value: a.value, checked: false });
        return [untouched, withNewDefaults()];
      },
      {
        test: /range|color/.test(kind)
          ? itExceptIn({ firefox: 'it takes the value of these for set once their type changes' })
          : it,
      },
    );
  }
  likeNative(
    'radios that join a form off the page exclude each other',
    input('a', 'type="radio" name="r" checked'),
    ({ a }) => {
      const radios = [a.cloneNode(), a.cloneNode()];
      const holder = document.createElement('form');
      for (const radio of radios) holder.append(radio);
      return radios.map((radio) => radio.checked);
    },
  );
  likeNative(
    'a link inside a submit button takes the click',
    form('<flux-button id="b" type="submit"><a id="a" href="#terms">Terms</a></flux-button>'),
    ({ a }) => a.click(),
  );
  likeNative(
    'a submit button reflects its overrides',
    form(`${input('a', 'type="submit"')}<flux-button id="b" type="submit">B</flux-button>`),
    ({ a, b }) =>
      [a, b].map((each) => {
        const before = [each.formAction, each.formMethod, each.formNoValidate];
        Object.assign(each, { formAction: 'save', formMethod: 'POST', formNoValidate: true });
        return [before, each.formAction, each.formMethod, each.getAttribute('formnovalidate')];
      }),
  );
  likeNative(
    'a button takes its popover as a property',
    '<flux-button id="a">A</flux-button><p id="p" popover>P</p>',
    ({ a, p }) => {
      a.popoverTargetElement = p;
      a.click();
      return p.matches(':popover-open');
    },
  );
  likeNative(
    '`dirName` and `webkitdirectory` take effect',
    form(input('a', 'name="a"') + input('b', 'type="file"')),
    ({ a, b }) => {
      a.dirName = 'a.dir';
      b.webkitdirectory = true;
      return (b.shadowRoot?.querySelector('input') ?? b).webkitdirectory;
    },
  );
  likeNative(
    'a textarea’s `defaultValue` is its text',
    form('<flux-textarea id="a" name="a"></flux-textarea>'),
    ({ a, note }) => {
      a.defaultValue = 'one';
      note(a.value, a.textContent);
      a.textContent = 'two';
      a.append(Object.assign(document.createElement('b'), { textContent: 'three' }));
      return [a.value, a.defaultValue];
    },
  );
  it('a textarea with wrap="hard" posts its line breaks', async () => {
    await fixture(form('<flux-textarea id="a" name="a" cols="10" style="width: 120px"></flux-textarea>'));
    $('#a').wrap = 'hard';
    await settled();
    $('#a').value = 'one two three four five six';
    expect([$('#a').cols, formBody().includes('\n'), $('#a').value.includes('\n')]).to.eql([10, true, false]);
  });
  likeNative(
    'a label passes over a hidden input',
    `<label><b id="l">Name</b>${input('a', 'type="hidden"')}${input('b', '')}</label>`,
    async ({ a, l }) => {
      await click(l);
      return a.labels;
    },
    noEvents,
  );
  likeNative(
    'a script’s own click events',
    form('<flux-button id="a" disabled>A</flux-button><flux-button id="b" type="submit"><b id="c">B</b></flux-button>'),
    ({ a, c }) => {
      const heard = listen(a, 'click');
      a.dispatchEvent(new Event('click'));
      c.dispatchEvent(new MouseEvent('click'));
      return heard;
    },
    { events: ['submit'], test: itExceptIn({ webkit: 'a click that does not bubble presses a native button' }) },
  );
  likeNative('bad arguments', `${input('a', 'list="p"')}<p id="p"></p>`, ({ a }) =>
    [
      () => (a.maxLength = -2),
      () => ((a.maxLength = 'many'), a.maxLength),
      () => a.setRangeText(),
      () => a.list,
      () => a.setCustomValidity(),
      () => a.setSelectionRange(),
    ].map(attempt),
  );

  likeNative('the form’s list of radios has their value', form(radio('a') + radio('b', 'checked')), ({ f, note }) => {
    note(f.elements.colour.value);
    f.elements.colour.value = 'a';
    return f.elements.colour.value;
  });
  likeNative(
    'a radio that joins a form turns the ticked one off',
    form(radio('a', 'checked') + radio('b', 'form="none" checked')),
    ({ b }) => b.removeAttribute('form'),
  );
  likeNative(
    'a change of type moves the value into the attribute',
    form(input('a', 'name="a"') + input('b', 'type="submit"')),
    ({ a, b }) => {
      a.value = b.value = 'Typed';
      a.type = 'hidden';
      return [a, b].map((each) => each.getAttribute('value'));
    },
  );
  likeNative(
    'a no-break space stays in an option’s value',
    form('<flux-select id="a" name="a"><flux-select-option> 5&nbsp;kg </flux-select-option></flux-select>'),
    ({ a }) => [...a].map((option) => option.text),
  );
  likeNative(
    '`_charset_` posts the encoding, and a number no direction',
    form(input('a', 'type="hidden" name="_charset_"') + input('b', 'type="number" name="b" dirname="d"')),
    () => {},
  );

  const reflected = {
    input:
      'accept alt autocomplete defaultChecked defaultValue dirName disabled formAction formEnctype formMethod formNoValidate formTarget max maxLength min minLength multiple name pattern placeholder readOnly required src step type',
    textarea:
      'autocomplete cols defaultValue dirName disabled maxLength minLength name placeholder readOnly required textLength type',
    select: 'autocomplete disabled multiple name required type',
    button: 'disabled formAction formEnctype formMethod formNoValidate formTarget name value',
  };
  for (const [tag, properties] of Object.entries(reflected)) {
    it(`a ${tag} reads its attributes`, () => {
      const read = (name) =>
        Object.fromEntries(
          properties.split(' ').map((property) => [
            property,
            [null, '', 'off', ' OFF ', '7', '-1'].map((value) => {
              const control = document.createElement(name);
              const attribute = property.replace('default', '').toLowerCase();
              const isSkipped = (tag === 'textarea' && attribute === 'value') || (attribute === 'type' && value);
              if (value !== null && !isSkipped) control.setAttribute(attribute, value);
              return control[property];
            }),
          ]),
        );
      expect(read(`flux-${tag}`)).to.eql(read(tag));
    });
  }
});

describe('controls', () => {
  it('have a tabIndex of 0, and are one tab stop each', async () => {
    await fixture(`<button id="start">Start</button><flux-textarea id="a"></flux-textarea><flux-switch id="b"></flux-switch>
      <flux-select id="c"><option>One</option></flux-select><flux-button id="d">D</flux-button>${input('e', 'tabindex="-1"')}`);
    expect($$('[id]').map((each) => each.tabIndex)).to.eql([0, 0, 0, 0, 0, -1]);
    $('#start').focus();
    for (const id of 'abcd') {
      await press('Tab');
      expect(focused()).to.equal(id);
    }
  });

  it('pass `passwordrules` on', async () => {
    await fixture(input('a', 'type="password" passwordrules="required: digit;"'));
    expect($('#a >>> input').getAttribute('passwordrules')).to.equal('required: digit;');
  });

  it('hide a revealed password again before the form is sent', async () => {
    await fixture(form(input('a', 'type="password" name="p" value="hush" viewable')));
    await click('#a >>> button');
    const types = [$('#a >>> input').type];
    $('#f').addEventListener('submit', () => types.push($('#a >>> input').type));
    $('#f').requestSubmit();
    expect(types).to.eql(['text', 'password']);
  });

  for (const tag of ['flux-textarea', 'textarea']) {
    it(`a flux-label outside a field names and focuses a ${tag}`, async () => {
      await fixture(`<flux-label for="bio">About you</flux-label><${tag} id="bio"></${tag}>`);
      await click('flux-label');
      expect(focused()).to.equal('bio');
      expect(await accessible(tag === 'textarea' ? '#bio' : '#bio >>> textarea')).to.include({ name: 'About you' });
    });
  }

  it('a radio group takes a boolean for the values that spell one', async () => {
    for (const [yes, no] of [
      ['1', '0'],
      ['true', 'false'],
      ['yes', 'no'],
    ]) {
      await fixture(
        form(
          `<flux-radio-group name="n"><flux-radio value="${yes}"></flux-radio><flux-radio value="${no}"></flux-radio></flux-radio-group>`,
        ),
      );
      const post = (value) => (($('flux-radio-group').value = value), formBody());
      expect([false, true].map(post)).to.eql([`n=${no}`, `n=${yes}`]);
    }
  });

  it('an otp submits no half-corrected code', async () => {
    await fixture(form('<flux-otp name="pin" length="4" submit="auto"></flux-otp>'));
    const sent = [];
    $('#f').addEventListener('submit', () => sent.push(formBody()));
    $('flux-otp').focus();
    await type('1111');
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', ...'7395');
    expect(sent).to.eql(['pin=1111', 'pin=7395']);
  });
});

describe('validation reveals a control', () => {
  const control = input('c', 'name="c" label="C" required');
  const hidingPlaces = {
    'an accordion': `<flux-accordion><flux-accordion-item heading="More">${control}</flux-accordion-item></flux-accordion>`,
    'a tab panel': `<flux-tab-group><flux-tabs><flux-tab name="a">A</flux-tab><flux-tab name="b">B</flux-tab></flux-tabs>
      <flux-tab-panel name="a">A</flux-tab-panel><flux-tab-panel name="b">${control}</flux-tab-panel></flux-tab-group>`,
    'a popover': `<flux-dropdown><flux-button>More</flux-button><flux-popover>${control}</flux-popover></flux-dropdown>`,
    'a modal': `<flux-modal aria-label="More">${control}</flux-modal>`,
    details: `<details><summary>More</summary>${control}</details>`,
  };
  const attempts = {
    'a click': () => click('#send'),
    'requestSubmit()': () => $('#f').requestSubmit(),
    'reportValidity()': () => $('#f').reportValidity(),
  };
  for (const [place, markup] of Object.entries(hidingPlaces)) {
    for (const [way, submit] of Object.entries(attempts)) {
      it(`in ${place}, for ${way}`, async () => {
        await fixture(form(`${markup}<flux-button id="send" type="submit">Send</flux-button>`));
        $('#f').checkValidity();
        await settled();
        expect($('#c').checkVisibility()).to.equal(false);
        await submit();
        await until(() => focused() === 'c' && $('#c').checkVisibility());
      });
    }
  }
});

describe('overlays in a form', () => {
  const overlays = {
    modal: '<flux-modal id="o" aria-label="More"><flux-button slot="trigger">Open</flux-button></flux-modal>',
    dropdown: '<flux-dropdown id="o"><flux-button>Open</flux-button><flux-popover>More</flux-popover></flux-dropdown>',
  };
  for (const [name, markup] of Object.entries(overlays)) {
    it(`a ${name} tells its own listeners that it opens and closes, and not the form`, async () => {
      await fixture(form(markup));
      const heard = ['#f', '#o'].map((each) => listen($(each), 'input', 'change'));
      await click('flux-button');
      await press('Escape');
      expect(heard).to.eql([[], ['input', 'change', 'input', 'change']]);
    });
  }

  for (const tag of ['button', 'flux-button']) {
    it(`a ${tag} commands a modal`, async () => {
      await fixture(`<${tag} id="open" commandfor="share" command="show-modal">Share</${tag}>
        <flux-modal id="share" aria-label="Share"><${tag} id="close" commandfor="share" command="close">Done</${tag}></flux-modal>`);
      await click('#open');
      expect($('#share').value).to.equal(true);
      await click('#close');
      expect($('#share').value).to.equal(false);
    });
  }
});

describe('a link is no control', () => {
  const links = ['navlist-item', 'navbar-item', 'navmenu-item', 'sidebar-item', 'breadcrumbs-item', 'brand', 'link'];
  for (const around of ['fieldset', 'flux-fieldset']) {
    it(`in a disabled ${around}, it works and the form does not list it`, async () => {
      const markup = [...links, 'button'].map(
        (name) => `<flux-${name} class="link" href="#help" aria-label="Help"></flux-${name}>`,
      );
      await fixture(form(`<${around} disabled><flux-breadcrumbs>${markup.join('')}</flux-breadcrumbs></${around}>`));
      const listed = [...$('#f').elements].filter((each) => each.matches('.link')).map((each) => each.localName);
      // A tag is form-associated or it is not, and a button must be.
      expect(listed).to.eql(['flux-button']);
      expect($$('.link >>> a').map((link) => link.getAttribute('href'))).to.eql(markup.map(() => '#help'));
      await click('flux-button');
      expect(location.hash).to.equal('#help');
      history.replaceState(null, '', location.pathname + location.search);
    });
  }
});
