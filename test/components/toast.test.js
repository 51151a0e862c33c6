import { modal, toast } from 'flux-elements';
import * as stories from '../../stories/toast.stories.js';
import { box } from '../support/geometry.js';
import {
  $,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  hover,
  listen,
  moveMouse,
  press,
  until,
  warnings,
} from '../support/index.js';
import { deepElements, still } from '../support/wait.js';

const find = (selector) => deepElements().filter((each) => each.matches(selector));
const toasts = () => find('.toast:not([inert])');
const words = () => find('.toast:not([inert]) .words').map((each) => each.textContent.trim());
const showing = (count) => until(() => toasts().length === count, `${count} toasts show`);

let raised = [];
const raise = (...given) => raised.push(toast(...given));

describe('toast()', () => {
  beforeEach(() => moveMouse(1, 1));
  afterEach(async () => {
    for (const each of raised) each.close();
    raised = [];
    await until(() => !find('.toast').length);
  });

  checkStories(stories);

  it('works with no flux-toast, goes after its time, and leaves nothing behind', async () => {
    raise('<b>Saved</b>', { duration: 600 });
    await showing(1);
    expect(words()).to.eql(['<b>Saved</b>']);
    await showing(0);
    await until(() => !find('flux-toast').length);
  });

  it('enters a live region that is already on the page', async () => {
    raise({
      heading: 'Failed',
      text: 'Try again.',
      variant: 'danger',
      duration: 0,
      link: { label: 'Help', href: '#a' },
      action: { label: 'Retry' },
    });
    await Promise.resolve();
    const [region] = find('[aria-live]:popover-open');
    expect(region.children).to.have.length(0);
    await showing(1);
    expect([toasts()[0].parentNode, toasts()[0].role]).to.eql([region, 'alert']);
    await expectAccessible();
  });

  it("shows where the page's flux-toast says, and stacks", async () => {
    await fixture(`<flux-toast position="top start" invert></flux-toast>`);
    for (const text of ['One', 'Two']) raise(text, { duration: 0 });
    await showing(2);
    await still();
    const [older, newer] = toasts().map(box);
    expect([newer.left, newer.top, older.top - newer.bottom, find('flux-toast').length]).to.eql([16, 16, 8, 1]);
    await expectAccessible();
  });

  it('piles up in a group, and spreads on hover', async () => {
    await fixture(`<flux-toast-group><flux-toast></flux-toast></flux-toast-group>`);
    for (const text of ['One', 'Two']) raise(text, { duration: 0 });
    await showing(2);
    const overlap = () => box(toasts()[0]).bottom > box(toasts()[1]).top;
    expect(overlap()).to.be.true;
    await hover(toasts()[1]);
    await until(() => !overlap());
  });

  it("takes a server's event in each stack's shape", async () => {
    for (const detail of [{ text: 'A' }, 'B', ['C'], [{ text: 'D' }], { value: 'E' }]) {
      document.body.dispatchEvent(new CustomEvent('toast-show', { detail }));
    }
    await showing(5);
    expect(words()).to.eql(['A', 'B', 'C', 'D', 'E']);
    for (const close of find('.toast .close')) close.click();
    await showing(0);
  });

  it('warns when it has nothing to say', () => {
    raise(null);
    expect([warnings().length, find('flux-toast')]).to.eql([1, []]);
  });

  for (const [how, hold] of Object.entries({ hover, focus: (each) => each.querySelector('button').focus() })) {
    it(`stands still on ${how}`, async () => {
      raise('Holder', { duration: 0 });
      await showing(1);
      await hold(toasts()[0]);
      raise('Brief', { duration: 1 });
      await showing(2);
      // Each toast arrives on a tick of the clock, so these show that time has passed.
      for (const count of [3, 4]) {
        raise('Later', { duration: 0 });
        await showing(count);
      }
      expect(words()).to.include('Brief');
      await moveMouse(1, 1);
      find('.close:focus')[0]?.blur();
      await showing(3);
    });
  }

  it('runs its action and closes', async () => {
    const details = [];
    addEventListener('undo', (event) => details.push(event.detail), { once: true });
    raise('Archived', {
      duration: 0,
      action: { label: 'Undo', event: 'undo', params: { id: 3 }, onClick: () => details.push('click') },
    });
    await showing(1);
    await click(find('.action')[0]);
    await showing(0);
    expect(details).to.eql([{ id: 3 }, 'click']);
  });

  it('refuses a javascript: link', async () => {
    raise('Done', { link: { label: 'Open', href: 'javascript:void 0' } });
    await showing(1);
    expect([find('.link')[0].hasAttribute('href'), warnings().length]).to.eql([false, 1]);
  });

  it('closes on Escape, and gives the focus back', async () => {
    await fixture(`<input id="before">`);
    raise('Saved', { duration: 0 });
    await showing(1);
    $('input').focus();
    await press('Tab', 'Escape');
    expect([toasts(), focused()]).to.eql([[], 'before']);
  });

  for (const [kind, markup, open, isOpen] of [
    [
      'flux-modal',
      '<flux-modal name="m">Edit</flux-modal><flux-toast></flux-toast>',
      () => modal('m').show(),
      () => $('flux-modal').value,
    ],
    ['native dialog', '<dialog><input></dialog>', () => $('dialog').showModal(), () => $('dialog').open],
  ]) {
    it(`can be clicked above a ${kind}, whichever came first, and outlasts it`, async () => {
      const page = await fixture(markup);
      raise('Before', { duration: 0 });
      await showing(1);
      open();
      raise('After', { duration: 0 });
      await showing(2);
      const heard = listen(page.firstChild, 'close', 'cancel');
      await click(find('.toast .close')[0]);
      expect([words(), isOpen(), heard]).to.eql([['After'], true, []]);
      page.firstChild.close();
      await until(() => toasts()[0].checkVisibility());
      await click(find('.toast:not([inert]) .close')[0]);
      await showing(0);
    });
  }

  it('outlasts the page that it was raised on', async () => {
    await fixture(`<flux-toast></flux-toast>`);
    raise('Saved', { duration: 0 });
    await showing(1);
    await fixture(`<p>Another page</p>`);
    await showing(1);
    expect(words()).to.eql(['Saved']);
  });
});
