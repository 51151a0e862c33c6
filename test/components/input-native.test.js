/* The HTML standard's sections on the input element, with a native input as the oracle. */
import { $, accessible, click, itExceptIn, likeNative, press, settled, type } from '../support/index.js';

const form = (inside, attributes = '') => `<form id="form" ${attributes}>${inside}</form><input id="after">`;
const input = (attributes = '', id = 'a') => `<flux-input id="${id}" name="${id}" ${attributes}></flux-input>`;
const typeIn = async (control, text) => {
  control.focus();
  await type(text);
};
const nameOf = async (control) => (await accessible(control)).name;

describe('flux-input, beside a native input', () => {
  describe('editing', () => {
    likeNative('typing, then leaving', form(input()), async ({ a }) => {
      await click(a);
      await type('héllo');
      await press('Tab');
    });

    likeNative('an edit that is undone before leaving', form(input('value="x"')), async ({ a }) => {
      a.focus();
      await press('End', 'y', 'Backspace', 'Tab');
    });

    likeNative('a script sets the value between an edit and leaving', form(input()), async ({ a }) => {
      await typeIn(a, 'x');
      a.value = 'x';
      await press('Tab');
    });

    likeNative('a cancelled beforeinput or keydown', form(input()), async ({ a, form }) => {
      form.addEventListener('beforeinput', (event) => event.data === 'b' && event.preventDefault());
      form.addEventListener('keydown', (event) => event.key === 'c' && event.preventDefault());
      await typeIn(a, 'abcd');
    });

    likeNative('maxlength stops typing', form(input('maxlength="2"')), ({ a }) => typeIn(a, 'abc'));
    likeNative('readonly takes focus and no edit', form(input('readonly value="x"')), ({ a }) => typeIn(a, 'y'));

    likeNative('arrow keys step a number', form(input('type="number" value="4" step="2"')), async ({ a }) => {
      a.focus();
      await press('ArrowUp', 'Tab');
    });

    likeNative('arrow keys move a range', form(input('type="range" value="150" max="200"')), async ({ a }) => {
      a.focus();
      await press('ArrowRight');
    });

    likeNative('the selection API', form(input('value="hello world"')), ({ a, note }) => {
      a.setSelectionRange(1, 3, 'backward');
      note(a.selectionStart, a.selectionEnd, a.selectionDirection);
      a.setRangeText('EY', 0, 5, 'select');
      note(a.value, a.selectionStart, a.selectionEnd, [...new FormData(a.form)]);
    });
  });

  describe('value and default', () => {
    likeNative('the attribute rules until the value is dirty', form(input('value="1"')), ({ a, form, note }) => {
      for (const step of [
        () => a.setAttribute('value', '2'),
        () => (a.value = '3'),
        () => (a.defaultValue = '4'),
        () => form.reset(),
        () => a.removeAttribute('value'),
      ]) {
        step();
        note(a.value, a.defaultValue, a.getAttribute('value'), [...new FormData(form)]);
      }
    });

    likeNative('null, numbers and line breaks', form(input()), ({ a }) =>
      [null, 0, 'a\nb', ' a '].map((value) => Object.assign(a, { value }).value),
    );

    likeNative('a cancelled reset', form(input('value="1"')), ({ a, form }) => {
      a.value = '2';
      form.addEventListener('reset', (event) => event.preventDefault());
      form.reset();
    });

    likeNative('a reset while typing keeps the focus', form(input('value="1"')), async ({ a, form }) => {
      await typeIn(a, '2');
      form.reset();
    });

    for (const [kind, good, bad] of [
      ['email', ' a@b.c ', 'a@'],
      ['url', 'https://a.b', 'a b'],
      ['number', '1e3', 'one'],
      ['date', '2030-02-28', '2030-02-30'],
      ['time', '09:30', '25:00'],
      ['datetime-local', '2030-01-01 09:30', 'soon'],
      ['month', '2030-01', '2030-13'],
      ['week', '2030-W02', 'W2'],
      ['color', '#ABCDEF', 'no colour'],
      ['range', '7', '700'],
      ['hidden', 'a\nb', ''],
      ['password', ' a ', ''],
    ]) {
      likeNative(
        `type ${kind}`,
        form(input(`type="${kind}" value="${good}"`)),
        ({ a, form, note }) => {
          note(a.type, a.value, a.valueAsNumber, [...new FormData(form)]);
          a.value = bad;
          note(a.value, a.defaultValue, form.checkValidity(), [...new FormData(form)]);
          form.reset();
        },
        {
          test: itExceptIn({
            firefox: /month|week/.test(kind) && 'has no such type of input',
            webkit: /date|time|month/.test(kind) && 'its own input fails checkValidity() once it has refused a value',
          }),
        },
      );
    }

    likeNative('stepping and valueAsDate', form(input('type="date" value="2030-01-31"')), ({ a, note }) => {
      a.stepUp();
      a.stepDown(3);
      note(a.valueAsDate, [...new FormData(a.form)]);
      a.valueAsDate = new Date(0);
    });

    likeNative(
      'only some types have a list',
      form(`${input('list="l"')}<datalist id="l"></datalist>`),
      ({ a }) => ['password', 'hidden', 'radio', 'range', 'text'].map((type) => !!Object.assign(a, { type }).list),
      { test: itExceptIn({ firefox: 'its own input has a list whatever its type' }) },
    );

    likeNative('showPicker() refuses a disabled input that is not on the page', form(input()), ({ a }) => {
      try {
        return Object.assign(document.createElement(a.localName), { disabled: true }).showPicker();
      } catch (error) {
        return error.name;
      }
    });

    likeNative('a change of type', form(input('value="abc"')), ({ a }) => void (a.type = 'number'));
    likeNative('dirname', form(input('dirname="a.dir" dir="rtl" value="x"')), () => {});
    likeNative('no name, then a new one', form(`<flux-input id="a" value="x"></flux-input>`), ({ a, form, note }) => {
      note([...new FormData(form)]);
      a.name = 'late';
      note([...new FormData(form)], form.elements.late === a, form.late === a, form.elements.length);
    });

    likeNative('files', form(input('type="file" multiple required')), ({ a, form, note }) => {
      const names = () => new FormData(form).getAll('a').map((file) => [file.name, file.type, file.size]);
      note(names(), a.validity.valueMissing);
      const transfer = new DataTransfer();
      for (const name of ['one.txt', 'two.txt']) transfer.items.add(new File(['x'], name));
      a.files = transfer.files;
      note(names(), a.value, a.validity.valid);
      form.reset();
    });

    likeNative(
      'checkbox and radio types',
      form(`${input('type="checkbox"')}
        <flux-input id="b" type="radio" name="r" value="1" checked></flux-input>
        <flux-input id="c" type="radio" name="r" value="2"></flux-input>`),
      async ({ a, c }) => {
        for (const each of [a, c]) {
          each.focus();
          await press(' ');
        }
      },
    );
  });

  describe('constraints', () => {
    for (const attributes of [
      'required',
      'required readonly',
      'required disabled',
      'required type="hidden"',
      'pattern="\\d+" value="x"',
      'type="number" min="3" value="2"',
      'type="number" max="3" value="4"',
      'type="number" step="2" min="0" value="3"',
      'type="email" multiple value="a@b.c, d"',
      'minlength="5" value="ab"',
    ]) {
      likeNative(attributes, form(input(attributes)), ({ a, form }) => [
        a.checkValidity(),
        form.checkValidity(),
        form.matches(':invalid'),
      ]);
    }

    likeNative('minlength counts after an edit', form(input('minlength="5"')), ({ a }) => typeIn(a, 'ab'));
    likeNative('bad input in a number', form(input('type="number"')), ({ a }) => typeIn(a, '1e'));

    likeNative('a custom message outlasts edits and resets', form(input()), async ({ a, form, note }) => {
      a.setCustomValidity('No');
      await typeIn(a, 'x');
      form.reset();
      note(a.validationMessage, form.checkValidity());
      a.setCustomValidity('');
    });

    likeNative('a constraint holds in the same tick', form(input()), ({ a, form }) => {
      a.required = true;
      return form.checkValidity();
    });

    likeNative(
      'reportValidity focuses the first invalid',
      form(input() + input('required', 'b') + input('required', 'c')),
      ({ form }) => form.reportValidity(),
    );

    likeNative('a cancelled invalid event takes no focus', form(input('required')), ({ a, form }) => {
      a.addEventListener('invalid', (event) => event.preventDefault());
      return [form.reportValidity(), a.reportValidity()];
    });
  });

  describe('the form and the page', () => {
    likeNative('created, added, validated and focused in one tick', form(input()), ({ a, form }) => {
      const made = Object.assign(document.createElement(a.localName), { id: 'b', name: 'b', required: true });
      const before = [made.validity.valueMissing, made.willValidate, made.form];
      form.append(made);
      const valid = form.checkValidity();
      made.focus();
      return [before, valid];
    });

    likeNative(
      'form= and moving between forms',
      `<form id="f"></form><form id="g"></form>${input('form="f" value="x"')}`,
      ({ a, f, g, note }) => {
        note(a.form === f, [...new FormData(f)]);
        a.setAttribute('form', 'nowhere');
        note(a.form);
        a.removeAttribute('form');
        a.value = 'moved';
        g.append(a);
      },
    );

    likeNative(
      'a disabled fieldset, but for its legend',
      form(
        `<fieldset id="set" disabled><legend>${input()}</legend>${input('', 'b')}${input('disabled', 'c')}</fieldset>`,
      ),
      async ({ a, b, set, form, note }) => {
        note([...new FormData(form)], b.disabled);
        a.focus();
        await press('Tab');
        set.disabled = false;
        note([...new FormData(form)]);
        a.focus();
        await press('Tab', 'Tab');
      },
    );

    likeNative(
      'one tab stop, both ways, and tabindex -1',
      form(input() + input('tabindex="-1"', 'b') + input('', 'c')),
      async ({ a }) => {
        a.focus();
        await press('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab');
      },
    );

    likeNative('focus and blur events', form(input()), ({ a, note }) => {
      for (const type of ['focus', 'blur']) a.addEventListener(type, () => note(type, a.matches(':focus')));
      a.focus();
      a.blur();
    });

    likeNative('a script clicks it', form(input()), ({ a }) => a.click());

    likeNative('a label that points at it', form(`<label id="l" for="a">Name</label>${input()}`), async ({ a, l }) => {
      await click(l);
      return [a.labels.length, l.control === a, await nameOf(a)];
    });

    likeNative('a label around it', form(`<label><span id="l">Name</span> ${input()}</label>`), async ({ a, l }) => {
      await click(l);
      await click(a);
      return nameOf(a);
    });

    likeNative('a label that comes late, and changes', form(input()), async ({ a, form, note }) => {
      form.insertAdjacentHTML('afterbegin', '<label for="a">Late</label>');
      await settled();
      note(await nameOf(a));
      $('label').textContent = 'Changed';
      await settled();
      return nameOf(a);
    });

    for (const attributes of [
      'aria-label="Name"',
      'aria-labelledby="l" aria-describedby="d"',
      'placeholder="Name"',
      'title="Name"',
    ]) {
      likeNative(`named by ${attributes}`, form(`<p id="l">Name</p><p id="d">Hint</p>${input(attributes)}`), ({ a }) =>
        accessible(a),
      );
    }

    likeNative('a copy has the value', form(input('value="1"')), ({ a }) => a.cloneNode().value);
  });
});
