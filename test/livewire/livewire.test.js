import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { changed, edits, initial, model, shown } from '../support/controls.js';
import { eventually, ids, scrolls, usePage } from '../support/page.js';
import { serveLaravel } from './server.js';

for (const version of ['3', '4']) {
  describe(`Livewire ${version}`, () => {
    const context = usePage();
    let server, page, sent, gate;
    before(async () => (server = await serveLaravel(version)));
    after(() => server.close());

    async function open(modifiers = '', path = '/') {
      ({ page } = context);
      [sent, gate] = [[], undefined];
      await page.route('**/update', async (route) => {
        sent.push(route.request().postDataJSON().components[0]);
        await ((await gate) === 'drop' ? route.abort() : route.continue());
      });
      await page.goto(`${server.url}${path}?modifiers=${modifiers}`);
      await page.waitForFunction(() => window.Livewire?.initialRenderIsFinished);
    }

    /** Keeps requests from reaching the server until the returned function is called. */
    function slow() {
      let release;
      gate = new Promise((resolve) => (release = resolve));
      return release;
    }

    const marked = () => ids(page, '[data-loading]');
    const text = (selector) => () => page.locator(selector).first().textContent();
    const locked = () => ids(page, '#form :is([disabled],[readonly])');
    const isOpen = () => page.locator('#close').isVisible();

    // Livewire 4 spells "send on blur" with `.live` before it.
    for (const modifiers of ['', '.live', '.live.debounce.50ms', version === '3' ? '.blur' : '.live.blur']) {
      it(`binds every control both ways with wire:model${modifiers}`, async () => {
        await open(modifiers);
        assert.deepEqual(await shown(page), initial);
        const expected = { ...initial };
        for (const [id, [edit, value]] of Object.entries(edits)) {
          await edit(page);
          if (modifiers.includes('blur')) await page.locator('#email').evaluate((other) => other.focus());
          expected[id] = value;
          if (modifiers) await eventually(() => model(page), expected);
        }
        if (!modifiers) assert.equal(sent.length, 0);
        await page.click('#refresh');
        await eventually(() => model(page), expected);
        assert.deepEqual(await shown(page), expected);
        await eventually(marked, []);
        await page.click('#change');
        await eventually(() => shown(page), changed);
      });
    }

    for (const modifiers of ['', '.live.debounce.50ms', version === '3' ? '.blur' : '.live.blur']) {
      it(`binds a modal with wire:model${modifiers}, whatever is typed in it`, async () => {
        await open(modifiers);
        await page.getByRole('button', { name: 'Open bound' }).click();
        await page.getByRole('textbox', { name: 'Inside' }).fill('Typed');
        await page.evaluate(() => document.querySelector('#refresh').click());
        await eventually(text('#bound-open'), 'true');
        await eventually(marked, []);
        await page.keyboard.press('Escape');
        if (!modifiers) await page.click('#refresh');
        await eventually(text('#bound-open'), 'false');
      });
    }

    it('debounces typing, and keeps the text, focus and caret through the morph', async () => {
      await open('.live');
      await page.locator('#text').evaluate((input) => {
        input.focus();
        input.setSelectionRange(1, 1);
      });
      // The pauses between keys are kept in the page, where a slow machine stretches them least.
      await page.evaluate(async () => {
        for (const key of 'bcde')
          await new Promise((done) => setTimeout(done, 20, document.execCommand('insertText', false, key)));
      });
      await eventually(async () => (await model(page)).text, 'Abcdeda');
      assert.equal(sent.length, 1);
      await page.keyboard.type('f');
      await eventually(async () => (await model(page)).text, 'Abcdefda');
    });

    it('keeps the focus in a radio group with a morph after each arrow', async () => {
      await open('.live');
      await page.getByRole('radio', { name: 'Free' }).focus();
      for (const plan of ['pro', 'team', 'free']) {
        await page.keyboard.press('ArrowDown');
        await eventually(async () => (await model(page)).plan, plan);
      }
    });

    it('marks only the button that was pressed, which takes no second press', async () => {
      await open();
      const release = slow();
      await page.click('#remove-2');
      await eventually(marked, ['remove-2']);
      await page.keyboard.press('Enter');
      assert.deepEqual([await page.isVisible('#removing-1'), await page.isVisible('#removing-2')], [false, true]);
      release();
      await eventually(text('#status'), 'Removed 2');
      await eventually(marked, []);
      assert.equal(sent.length, 1);
    });

    it('lets wire:loading show, hide and disable our tags', async () => {
      await open();
      const state = () =>
        Promise.all([page.isVisible('#spinner'), page.isVisible('#idle'), page.isDisabled('#held button')]);
      assert.deepEqual(await state(), [false, true, false]);
      const release = slow();
      await page.click('#remove-1');
      await eventually(state, [true, false, true]);
      release();
      await eventually(state, [false, true, false]);
    });

    it('calls an action from a menu item, and shows a toast from PHP', async () => {
      await open();
      await page.getByRole('button', { name: 'More' }).click();
      await page.getByRole('menuitem', { name: 'Remove' }).click();
      await eventually(text('#status'), 'Removed 4');
      await page.click('#toast');
      await page.getByText('Sent from PHP').first().waitFor();
      await eventually(marked, []);
    });

    it('marks a button whose call waits behind another, and not one whose confirmation was declined', async () => {
      await open();
      await page.click('#confirmed');
      const release = slow();
      await page.click('#refresh');
      await eventually(marked, ['refresh']);
      await page.click('#remove-1');
      await eventually(marked, ['remove-1', 'refresh']);
      release();
      await eventually(text('#status'), 'Removed 1');
      await eventually(marked, []);
    });

    for (const id of ['dispatch', 'alpine-dispatch', 'set']) {
      it(`marks the #${id} button`, async () => {
        await open();
        const release = slow();
        await page.click(`#${id}`);
        await eventually(async () => (await marked()).includes(id));
        release();
        if (id === 'set') await eventually(async () => (await shown(page)).plan, 'team');
        else await eventually(text('.counter'), 'Count 1');
        await eventually(marked, []);
      });
    }

    it('locks a form during a submit, shows its errors, and clears them', async () => {
      await open();
      const release = slow();
      await page.getByRole('textbox', { name: 'Email' }).fill('nope');
      await page.keyboard.press('Enter');
      await eventually(marked, ['form', 'save']);
      assert.deepEqual(await locked(), ['email', 'nickname', 'news', 'off', 'native']);
      assert.equal(await page.isVisible('#saving'), true);
      release();
      await page.locator('#email').getByText('must be a valid email').waitFor();
      await page.locator('#nickname-error').getByText('is required').waitFor();
      assert.deepEqual([await locked(), await marked(), await ids(page, ':focus')], [['off'], [], ['email']]);

      await page.getByRole('textbox', { name: 'Nickname' }).fill('Ada');
      await page.getByRole('textbox', { name: 'Email' }).fill('ada@example.com');
      await page.keyboard.press('Enter');
      await eventually(text('#status'), 'Saved ada@example.com');
      await eventually(() => page.getByText(/valid email|is required/).count(), 0);
    });

    const failures = {
      'a 500 reply': () => page.evaluate(() => void document.querySelector('#fail').click()),
      'a 419 reply': () => page.context().clearCookies(),
      'a dropped connection': () => void (gate = 'drop'),
    };
    for (const [failure, cause] of Object.entries(failures)) {
      it(`leaves nothing stuck after ${failure}`, async () => {
        await open();
        const statuses = [];
        page.on('response', (response) => statuses.push(response.status()));
        await cause();
        await page.evaluate(() => document.querySelector('#save').click());
        await eventually(() => sent.length > 0);
        if (gate !== 'drop') await eventually(() => statuses.includes(+failure.match(/\d+/)));
        await eventually(async () => [await locked(), await marked()], [['off'], []]);
        // Livewire 4 rejects the promise of a failed action, and nothing on the page catches it.
        page.problems = page.problems.filter((problem) => problem !== 'Object');
      });
    }

    it('opens and closes a modal from PHP and from its model, and updates components directly inside our tags', async () => {
      await open();
      await page.click('#show');
      await eventually(isOpen);
      await eventually(text('#open'), 'true');
      await page.click('#modal .counter');
      await eventually(text('#modal .counter'), 'Count 1');
      await page.click('#close');
      await eventually(isOpen, false);
      await eventually(text('#open'), 'false');

      await page.evaluate(
        () =>
          void window.Livewire.all()
            .find(({ name }) => name === 'controls')
            .$wire.$set('open', true),
      );
      await eventually(isOpen);
      await page.keyboard.press('Escape');
      await eventually(text('#open'), 'false');
      for (const counter of ['flux-tab-panel .counter', 'flux-field .counter']) {
        await page.click(counter);
        await eventually(text(counter), 'Count 1');
      }
    });

    const openOrder = () => open('', '/order/lines');

    it('keeps lists of numbers, fills from the markup, and marks the current section', async () => {
      await openOrder();
      await page.getByLabel('Nine').click();
      await page.getByRole('option', { name: '9' }).click({ modifiers: ['Control'] });
      await page.click('#refresh');
      await eventually(() => model(page), { ticks: [7, 9], picks: [7, 9], filled: ['a'], twin: ['a'] });
      assert.equal(await page.getByRole('link', { name: 'Orders' }).getAttribute('aria-current'), 'page');
    });

    it('loses no key in a form that saves on each change', async () => {
      await openOrder();
      slow();
      await page.getByLabel('First').fill('Ada');
      await page.keyboard.press('Tab');
      await eventually(() => sent.length, 1);
      await page.keyboard.type('Lovelace');
      assert.equal(await page.getByLabel('Last').inputValue(), 'Lovelace');
    });

    it('leaves wire:ignore unlocked, and gives wire:loading.attr back after a 500 reply', async () => {
      await openOrder();
      const release = slow();
      await page.getByLabel('Fail').check();
      await page.click('#send');
      await eventually(locked, ['note', 'fail', 'send', 'other']);
      release();
      await eventually(async () => [await locked(), await marked()], [[], []]);
      page.problems = page.problems.filter((problem) => problem !== 'Object');
    });

    it('shows an error inside @teleport, and one that Blade writes for a key that is no property', async () => {
      await openOrder();
      await page.click('#check');
      await page.locator('#far').getByText('Too far').waitFor();
      await page.getByText('Try later').waitFor();
    });

    it('locks nothing for a declined confirmation, even while another request runs', async () => {
      await openOrder();
      slow();
      await page.click('#refresh');
      await eventually(marked, ['refresh']);
      await page.click('#ask');
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      assert.deepEqual([await marked(), await ids(page, '#asking [readonly]')], [['refresh'], []]);
    });

    it('stays locked while the page that a submit redirects to loads, and is free after Back', async () => {
      await openOrder();
      let arrive;
      await page.route('**/other', (route) => (arrive = () => route.continue()));
      await page.click('#send');
      await eventually(() => !!arrive);
      await page.evaluate(() => window.send.click());
      assert.deepEqual([await marked(), (await locked()).includes('note')], [['form', 'send'], true]);
      await arrive();
      await eventually(() => page.title(), 'counter');
      await page.goBack();
      await eventually(
        async () => [await page.title(), await locked(), await marked(), sent.length],
        ['order', [], [], 1],
      );
    });

    it('follows $entangle', async () => {
      await open();
      await page.getByRole('textbox', { name: 'Entangled' }).fill('Ada');
      await eventually(() => sent[0]?.updates, { nickname: 'Ada' });
      assert.equal(await page.getByRole('textbox', { name: 'Nickname' }).inputValue(), 'Ada');
    });

    it('uploads a file', async () => {
      await open();
      const release = slow();
      await page.setInputFiles('#photo input', { name: 'note.txt', mimeType: 'text/plain', buffer: Buffer.from('Hi') });
      await eventually(marked, ['photo']);
      release();
      await eventually(text('#uploaded'), 'note.txt');
      await eventually(marked, []);
    });

    it('follows wire:navigate out of a modal, and comes back to a page that works', async () => {
      await open();
      await page.click('#show');
      await eventually(text('#open'), 'true');
      await page.evaluate(() => (window.sameDocument = true));
      await page.click('#modal-away');
      await eventually(() => page.title(), 'counter');
      assert.equal(await scrolls(page), true);
      await page.click('.counter');
      await eventually(text('.counter'), 'Count 1');
      await page.goBack();
      // The model still says that it is open.
      await eventually(isOpen);
      await page.keyboard.press('Escape');
      await page.click('#remove-1');
      await eventually(text('#status'), 'Removed 1');
      assert.deepEqual([await page.evaluate(() => window.sameDocument), await scrolls(page)], [true, true]);
    });

    it('follows wire:navigate out of a menu by keyboard, and comes back to it closed', async () => {
      await open();
      await page.evaluate(() => (window.sameDocument = true));
      await page.getByRole('button', { name: 'More' }).press('ArrowUp');
      await page.keyboard.press('Enter');
      await eventually(() => page.title(), 'counter');
      await page.goBack();
      await page.click('#remove-1');
      await eventually(text('#status'), 'Removed 1');
      assert.deepEqual(
        [await page.getByRole('menu').count(), await page.evaluate(() => window.sameDocument)],
        [0, true],
      );
    });

    it('comes back to a clear page that was left in the middle of a request', async () => {
      await open();
      const release = slow();
      await page.click('#remove-1');
      await eventually(marked, ['remove-1']);
      await page.click('#away');
      await eventually(() => page.title(), 'counter');
      await page.goBack();
      await eventually(() => page.title(), 'controls');
      assert.deepEqual(await marked(), []);
      release();
    });
  });
}
