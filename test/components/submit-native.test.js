/* The HTML standard's sections on buttons and form submission, with native controls as the oracle. */
import { accessible, engine, click, likeNative, press, type, until } from '../support/index.js';

const form = (inside, attributes = '') => `<form id="form" ${attributes}>${inside}</form>`;
const input = (attributes = '', id = 'a') => `<flux-input id="${id}" name="${id}" ${attributes}></flux-input>`;
const submit = (attributes = '', id = 'go') => `<flux-button id="${id}" type="submit" ${attributes}>Go</flux-button>`;
const enter = async ({ a }) => {
  a.focus();
  await type('x');
  await press('Enter');
};

describe('submitting, beside native controls', () => {
  describe('Enter in an input', () => {
    const cases = {
      'two inputs and a button': form(input() + input('', 'b') + submit('name="do" value="1"')),
      'the first of two buttons is the default': form(
        input() + submit('name="do" value="1"') + submit('name="do" value="2"', 'next'),
      ),
      'a disabled default button': form(input() + submit('disabled') + submit('', 'next')),
      'one input and no button': form(input()),
      'two inputs and no button': form(input() + input('', 'b')),
      'one input, a plain button and a hidden input': form(
        `${input() + input('type="hidden"', 'b')}<flux-button>No</flux-button>`,
      ),
      'a native button': form(`${input()}<button id="go" name="do" value="1">Go</button>`),
      'a native input and our button': form(`<input id="a" name="a"><input name="b">${submit('name="do" value="1"')}`),
      'a native input, our button before a native one': form(
        `<input id="a" name="a">${submit()}<button id="next">B</button>`,
      ),
      'a native input and our disabled button': form(`<input id="a" name="a">${submit('disabled')}`),
      'a native input beside ours, and no button': form(`<input id="a" name="a">${input('', 'b')}`),
      'controls outside the form': form('') + input('form="form"') + submit('form="form"'),
      'an invalid neighbour': form(input() + input('required', 'b') + submit()),
      novalidate: form(input('type="email"') + submit(), 'novalidate'),
      'an input of type submit': form(input() + input('type="submit" value="Send"', 'go')),
      'no form': input() + submit(),
    };
    for (const [title, markup] of Object.entries(cases)) likeNative(title, markup, enter);

    for (const cancelled of ['keydown', 'keypress', 'click']) {
      likeNative(`a cancelled ${cancelled}`, form(input() + submit()), async (elements) => {
        elements.page.addEventListener(cancelled, (event) => event.key === 'x' || event.preventDefault());
        await enter(elements);
      });
    }

    likeNative('a keydown that is stopped, and not cancelled', form(input() + submit()), async (elements) => {
      for (const type of ['keydown', 'keypress']) elements.a.addEventListener(type, (event) => event.stopPropagation());
      await enter(elements);
    });
  });

  describe('a submit button', () => {
    likeNative(
      'posts only its own pair, in its place',
      form(
        input('value="1"') +
          submit('name="do" value="save"') +
          input('value="2"', 'b') +
          submit('name="do" value="delete"', 'next'),
      ),
      async ({ go, next }) => {
        await click(go);
        await click(next);
      },
    );

    likeNative(
      'gives the event a submitter with its attributes',
      form(submit('formaction="/other" formmethod="post" formtarget="x" formenctype="text/plain" data-row="7"')),
      async ({ go, form, note }) => {
        form.addEventListener('submit', ({ submitter: by }) =>
          note(by.formAction, by.formMethod, by.formTarget, by.formEnctype, by.dataset.row, by.type, by.form === form),
        );
        await click(go);
      },
    );

    likeNative('is pressed by Enter and Space', form(submit()), async ({ go }) => {
      go.focus();
      await press('Enter', ' ');
    });

    likeNative('submits before click() returns', form(submit()), ({ go, note }) => {
      go.click();
      note('returned');
    });

    likeNative('is blocked by an invalid control', form(input('required') + submit()), ({ go }) => click(go));
    likeNative('with formnovalidate is not', form(input('required') + submit('formnovalidate')), ({ go }) => click(go));

    likeNative('does nothing while disabled', form(submit('disabled')), async ({ go }) => {
      await click(go);
      go.click();
      go.focus();
    });

    likeNative(
      'does nothing in a disabled fieldset',
      form(`<fieldset disabled>${submit()}</fieldset>`),
      async ({ go }) => {
        await click(go);
        go.click();
      },
    );

    for (const [title, listener] of Object.entries({
      'disables it': ({ currentTarget }) => (currentTarget.disabled = true),
      'removes it': ({ currentTarget }) => currentTarget.remove(),
      'changes its value': ({ currentTarget }) => (currentTarget.value = 'late'),
      'changes its type': ({ currentTarget }) => (currentTarget.type = 'button'),
      'stops the click': (event) => event.stopPropagation(),
      'stops the click at once': (event) => event.stopImmediatePropagation(),
    })) {
      likeNative(`when a listener ${title}`, form(submit('name="do" value="early"')), ({ go }) => {
        go.addEventListener('click', listener);
        go.click();
      });
    }

    likeNative('when a listener on the window cancels the click', form(submit()), async ({ go }) => {
      addEventListener('click', (event) => event.preventDefault(), { once: true });
      await click(go);
    });

    likeNative(
      'is pressed and named by a label',
      form(`<label id="l" for="go">Send</label>${submit()}`),
      async ({ l, go }) => {
        await click(l);
        // Where axe stands in for the browser, it overlooks a native button's label.
        return engine === 'chromium' && (await accessible(go)).name;
      },
      { events: ['click', 'submit'] },
    );

    likeNative(
      'closes a dialog with its value',
      `<dialog id="d" open>${form(submit('value="yes"'), 'method="dialog"')}</dialog>`,
      ({ d, go }) => {
        go.click();
        return [d.open, d.returnValue];
      },
    );

    likeNative(
      'is left out of FormData and a plain requestSubmit',
      form(input() + submit('name="do" value="1"')),
      ({ form }) => form.requestSubmit(),
    );

    likeNative('a custom message blocks the form', form(submit()), ({ go }) => {
      go.setCustomValidity('Not yet');
      return go.form.checkValidity();
    });
  });

  likeNative(
    'a reset button, named like a member of the form',
    form(`${input('value="1"')}<flux-button id="r" type="reset" name="reset" value="v">Reset</flux-button>`),
    async ({ a, r }) => {
      a.value = '2';
      await click(r);
    },
  );

  likeNative(
    'a plain button does nothing to the form',
    form(`${input()}<flux-button id="b">B</flux-button>`),
    ({ b }) => click(b),
  );
});

describe('the submitter, beside a native one', () => {
  likeNative(
    'guards against a second submit by being disabled',
    form(submit()),
    async ({ form, go, note }) => {
      // What passes the state on is fetched as the button connects.
      await until(
        () =>
          go.localName === 'button' ||
          performance.getEntriesByType('resource').some(({ name }) => name.includes('form-post')),
      );
      let submitter;
      form.addEventListener('submit', (event) => ((submitter = event.submitter).disabled = true));
      await click(go);
      go.click();
      note(go.disabled);
      submitter.disabled = false;
      note(go.disabled);
      // A disabled button loses the focus at the next frame, which may or may not have come.
      go.focus();
    },
    { events: ['submit'] },
  );
});
