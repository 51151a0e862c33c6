/* Details of the look and of the pointer that cut across families. */
import { toast } from 'flux-elements';
import { $, $$, click, expect, expectAccessible, fixture, listen, settled, until } from '../support/index.js';
import { deepElements, frame, still } from '../support/wait.js';

const box = (selector) => $(selector).getBoundingClientRect();
const style = (selector) => getComputedStyle($(selector));
const repeat = (count, each) => Array.from({ length: count }, (_, at) => each(at)).join('');

describe('a modal', () => {
  async function show(attributes, content) {
    await fixture(`<flux-modal show ${attributes}>${content}</flux-modal>`);
    await still();
    return box('flux-modal >>> dialog');
  }

  it('grows with its content up to a max-width, and is no narrower than usual', async () => {
    expect((await show('style="max-width: 40rem"', 'word '.repeat(300))).width).to.equal(640);
    expect((await show('style="max-width: 40rem"', 'word')).width).to.equal(512);
    expect((await show('style="max-width: 40rem; width: 32rem"', 'word '.repeat(300))).width).to.equal(512);
    expect((await show('style="max-width: 20rem"', 'word')).width).to.equal(320);
    expect((await show('', 'word '.repeat(300))).width).to.equal(512);
  });

  for (const limits of [
    'width: 300rem; max-width: 200rem',
    'min-width: 200rem',
    'width: 200rem; max-width: none',
    'min-height: 200rem',
  ]) {
    it(`stays on the screen with ${limits}`, async () => {
      const { left, right, top, bottom } = await show(`style="${limits}"`, 'Text');
      expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(15);
    });
  }

  for (const kind of [
    '',
    'flyout',
    'flyout position="bottom"',
    'scroll="body"',
    'dir="rtl" style="display: flex; flex-direction: column"',
  ]) {
    it(`keeps its close button in view, with ${kind || 'no attribute'}`, async () => {
      const panel = await show(
        kind,
        repeat(60, () => '<p>Text</p>'),
      );
      const before = box('flux-modal >>> button');
      const scrollbar = panel.width - $('flux-modal >>> dialog').clientWidth;
      expect(Math.min(before.left - panel.left, panel.right - before.right) - scrollbar).to.be.within(14, 18);
      $('flux-modal >>> dialog').scrollTop = 9999;
      await frame();
      expect($('flux-modal >>> dialog').scrollTop).to.be.above(0);
      expect(box('flux-modal >>> button').top).to.equal(before.top);
      await click([Math.round(before.x + 16), Math.round(before.y + 16)]);
      expect($('flux-modal').value).to.be.false;
    });
  }

  for (const [before, after] of [
    ['', ''],
    ['<form><input type="hidden"><div>', '</div></form>'],
  ]) {
    it(`wraps a first heading short of that button${before && ', inside a form'}`, async () => {
      await show(
        'style="width: 20rem"',
        `${before}<flux-heading size="lg">${'I am a long title '.repeat(6)}</flux-heading>${after}`,
      );
      const range = new Range();
      range.selectNodeContents($('flux-heading'));
      expect(range.getBoundingClientRect().right).to.be.at.most(box('flux-modal >>> button').left);
    });
  }

  it('gives a first heading all the width where there is no such button, also inside a modal that has one', async () => {
    await show('', '<h2 id="a">A</h2><flux-modal show closable="false"><h2 id="b">B</h2></flux-modal>');
    expect([style('#a').paddingRight, style('#b').paddingRight]).to.eql(['32px', '0px']);
  });
});

describe('a wrapper', () => {
  it('passes a margin on to its button', async () => {
    await fixture(`<style>.spaced > * { margin-right: 12px }</style><flux-modal show><div class="spaced" style="display: flex">
      <flux-modal-close><flux-button id="a">A</flux-button></flux-modal-close>
      <flux-modal-trigger><button id="b">B</button></flux-modal-trigger><button id="c">C</button></div></flux-modal>`);
    expect([box('#b').left - box('#a').right, box('#c').left - box('#b').right].map(Math.round)).to.eql([12, 12]);
  });

  for (const [tag, panel] of [
    ['flux-dropdown', '<flux-menu></flux-menu>'],
    ['flux-tooltip', ''],
  ]) {
    it(`${tag} lets its trigger fill the container`, async () => {
      await fixture(`<style>.w-full { width: 100% }</style>
        <div style="width: 300px"><${tag}><flux-button class="w-full">Export</flux-button>${panel}</${tag}></div>`);
      await until(() => box('flux-button').width === 300);
    });

    it(`${tag} stretches its trigger to a width of its own`, async () => {
      await fixture(`<${tag} style="width: 200px"><flux-button>Export</flux-button>${panel}</${tag}>`);
      expect(box('flux-button').width).to.equal(200);
    });

    it(`${tag} takes no gap while its trigger is hidden`, async () => {
      await fixture(`<style>.away { display: none }</style><div style="display: flex; gap: 20px">
        <${tag}><flux-button class="away">A</flux-button>${panel}</${tag}><p>Text</p></div>`);
      const offset = () => box('p').left - box('div').left;
      await until(() => offset() === 0);
      $('flux-button').className = '';
      await until(() => box(tag).width > 0 && Math.round(offset() - box(tag).width) === 20);
      $('flux-button').className = 'away';
      await until(() => offset() === 0);
    });
  }
});

it('a group rounds the first and last buttons that show', async () => {
  await fixture(`<style>.away { display: none }</style><flux-button-group><flux-modal></flux-modal>
    <flux-tooltip content="A"><flux-button hidden>Z</flux-button></flux-tooltip>
    <flux-button id="a">A</flux-button><flux-button id="b">B</flux-button><flux-button id="c" class="away">C</flux-button>
  </flux-button-group>`);
  const ends = () =>
    [
      style('#a').borderTopLeftRadius,
      style('#a').borderLeftWidth,
      style('#a').borderTopRightRadius,
      style('#b').borderTopRightRadius,
    ].join();
  await until(() => ends() === '8px,1px,0px,8px');
  $('#c').className = '';
  await until(() => ends() === '8px,1px,0px,0px');
});

describe('a table', () => {
  const row = (tag, count, attributes = () => '') =>
    repeat(count, (at) => `<${tag} ${attributes(at)}>Some words ${at}</${tag}>`);

  it('sticks its header below that of the page, and at the top of a box that scrolls', async () => {
    await fixture(`<flux-header sticky style="height: 80px"></flux-header><flux-main><flux-table>
      <flux-table-columns sticky>${row('flux-table-column', 2)}</flux-table-columns>
      <flux-table-rows>${repeat(60, () => `<flux-table-row>${row('flux-table-cell', 2)}</flux-table-row>`)}</flux-table-rows></flux-table></flux-main>`);
    scrollTo(0, 600);
    await until(() => box('flux-table-columns').top === 80);
    $('flux-table').style.maxHeight = '200px';
    await until(() => style('flux-table-columns').top === '0px');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`keeps sticky columns side by side at both ends, ${dir}`, async () => {
      const sticky = (at) => (at < 3 || at > 9 ? 'sticky' : '');
      await fixture(`<flux-table dir="${dir}" style="width: 700px"><flux-table-columns>${row('flux-table-column', 12, sticky)}</flux-table-columns>
        <flux-table-rows><flux-table-row>${row('flux-table-cell', 12, sticky)}</flux-table-row></flux-table-rows></flux-table>`);
      $('flux-table').scrollLeft = dir === 'rtl' ? -300 : 300;
      const gap = (one, other) => Math.abs(dir === 'rtl' ? one.left - other.right : other.left - one.right);
      await until(() => {
        const cells = $$('flux-table-cell').map((cell) => cell.getBoundingClientRect());
        return [0, 1, 10].every((at) => gap(cells[at], cells[at + 1]) < 1);
      });
    });
  }

  it('lines up rows that are inside a context menu', async () => {
    await fixture(`<flux-table><flux-table-columns>${row('flux-table-column', 3)}</flux-table-columns><flux-table-rows>
      <flux-context target="menu"><flux-table-row>${row('flux-table-cell', 3)}</flux-table-row></flux-context>
      </flux-table-rows></flux-table><flux-menu id="menu"><flux-menu-item>Edit</flux-menu-item></flux-menu>`);
    const lefts = (tag) => $$(tag).map((each) => each.getBoundingClientRect().left);
    expect(lefts('flux-table-cell')).to.eql(lefts('flux-table-column'));
    await click('flux-table-cell', 'right');
    expect($('#menu').matches(':state(open)')).to.be.true;
  });
});

describe('a field', () => {
  const fields = {
    'a code': '<flux-otp id="c" length="4" style="margin: auto; width: fit-content"></flux-otp>',
    'a code in a flux-field':
      '<flux-field style="margin: auto; width: fit-content"><flux-otp id="c" length="4"></flux-otp><flux-error></flux-error></flux-field>',
  };
  for (const [name, markup] of Object.entries(fields)) {
    it(`${name} stays where it is when an error comes`, async () => {
      await fixture(markup);
      const { left } = box('#c >>> .cell');
      $('#c').error = 'The PIN that you entered does not match our records.';
      await settled();
      expect(box('#c >>> .cell').left).to.equal(left);
    });
  }

  for (const tag of [
    'flux-input',
    'flux-textarea',
    'flux-select',
    'flux-select variant="listbox"',
    'flux-select variant="combobox"',
  ]) {
    it(`${tag} looks invalid while it has the focus`, async () => {
      await fixture(`<${tag} id="c" invalid label="A">`);
      $('#c').focus({ focusVisible: true });
      expect(style('#c >>> .box').outlineColor).to.equal('rgb(231, 0, 11)');
    });
  }

  it('an empty listbox can be pressed', async () => {
    await fixture('<div style="display: flex"><flux-select variant="listbox"></flux-select></div>');
    expect(box('flux-select >>> #control').width).to.be.at.least(24);
  });

  it('a switch is hollow while it is off, and solid while it is on', async () => {
    await fixture('<flux-switch></flux-switch><flux-switch checked disabled></flux-switch>');
    const [off, on] = $$('flux-switch >>> .indicator').map((each) => getComputedStyle(each).backgroundColor);
    expect(off).to.match(/ 0\.05\)$/);
    expect(on).to.equal('rgb(39, 39, 42)');
  });

  it('cards go one below the other before a word breaks', async () => {
    const card = (label) => `<flux-checkbox icon="bell" label="${label}"></flux-checkbox>`;
    await fixture(
      `<flux-checkbox-group variant="cards" style="width: 312px">${['Notifications', 'Announcements', 'x'.repeat(80)].map(card).join('')}</flux-checkbox-group>`,
    );
    expect(
      $$('flux-checkbox >>> #label')
        .slice(0, 2)
        .map((label) => label.offsetHeight),
    ).to.eql([20, 20]);
    expect($('flux-checkbox-group').scrollWidth).to.be.at.most(313);
  });
});

it('a collapsed sidebar keeps the items of a plain group', async () => {
  await fixture(`<flux-sidebar collapsible persist="false" breakpoint="100"><flux-sidebar-group heading="Admin">
    <flux-sidebar-item icon="users" href="#users">Users</flux-sidebar-item></flux-sidebar-group></flux-sidebar>`);
  $('flux-sidebar').collapsed = true;
  await settled();
  expect(
    [$('flux-sidebar-item'), $('flux-sidebar-group >>> [part=heading]')].map((each) => each.checkVisibility()),
  ).to.eql([true, false]);
});

for (const markup of [
  '<flux-select id="t" variant="listbox"><flux-select-option>A</flux-select-option></flux-select>',
  '<flux-dropdown><flux-button id="t">A</flux-button><flux-menu><flux-menu-item>A</flux-menu-item></flux-menu></flux-dropdown>',
]) {
  it(`${markup.match(/[\w-]+/)} closes when its trigger is scrolled out of sight`, async () => {
    await fixture(
      `<div style="margin-top: 200px; height: 160px; overflow: auto">${markup}<p style="height: 900px"></p></div>`,
    );
    await click('#t');
    const isOpen = () => deepElements().some((each) => each.matches('[data-side]:popover-open'));
    await until(isOpen);
    $('div').scrollTop = 10;
    await until(() => deepElements().find((each) => each.dataset.side).style.maxHeight);
    await frame().then(frame);
    expect(isOpen()).to.be.true;
    $('div').scrollTop = 150;
    await until(() => !isOpen());
  });
}

describe('a control inside something that is pressed', () => {
  for (const control of ['flux-checkbox', 'flux-switch', 'input type="checkbox"']) {
    it(`${control} toggles, and its accordion item does not`, async () => {
      await fixture(
        `<flux-accordion-item expanded><flux-accordion-heading><span id="text">A</span><${control} id="c"></flux-accordion-heading></flux-accordion-item>`,
      );
      await click('#c');
      expect([$('#c').checked, $('flux-accordion-item').expanded]).to.eql([true, true]);
      await click('#text');
      expect($('flux-accordion-item').expanded).to.be.false;
    });
  }

  it('does not sort its column', async () => {
    await fixture('<flux-table-column sortable><flux-checkbox></flux-checkbox></flux-table-column>');
    const heard = listen($('flux-table-column'), 'sort');
    await click('flux-checkbox');
    expect([$('flux-checkbox').checked, heard]).to.eql([true, []]);
  });
});

it('new words show after a browser has translated the page', async () => {
  await fixture(`<flux-navlist-item badge="3">Inbox</flux-navlist-item><flux-callout heading="Draft"></flux-callout>
    <flux-input label="Name" error="Old"></flux-input>
    <flux-select variant="listbox" value="One"><option>One</option><option>Two</option></flux-select>`);
  const nodes = deepElements().flatMap((each) => [...each.childNodes, ...(each.shadowRoot?.childNodes ?? [])]);
  for (const node of nodes.filter((each) => each instanceof Text && each.getRootNode() !== document)) {
    const font = document.createElement('font');
    font.appendChild(document.createElement('font')).append(node.data.toUpperCase());
    node.replaceWith(font);
  }
  const changes = { badge: '4', heading: 'Sent', error: 'New', value: 'Two' };
  const hosts = $$(':scope > *');
  Object.entries(changes).forEach(([name, value], at) => (hosts[at][name] = value));
  await settled();
  expect(hosts.map((host) => host.shadowRoot.textContent.trim())).to.eql(['4', 'Sent', 'NAMENew', 'Two']);
});

it('a label names a navbar item, and a user menu may have an avatar', async () => {
  await fixture(`<flux-navbar><flux-navbar-item icon="cog-6-tooth" label="Settings" href="#settings"></flux-navbar-item></flux-navbar>
    <flux-dropdown><flux-button>Ana</flux-button><flux-menu><flux-menu-radio-group><div><flux-avatar name="Ana Ruiz"></flux-avatar>
      <flux-heading>Ana Ruiz</flux-heading><flux-text>ana@example.com</flux-text></div></flux-menu-radio-group>
      <flux-menu-item>Sign out</flux-menu-item></flux-menu></flux-dropdown>`);
  expect($('flux-navbar-item >>> a').ariaLabel).to.equal('Settings');
  await click('flux-button');
  await until(() => $('flux-menu >>> [data-side]'));
  await still();
  await expectAccessible();
});

it('a badge with href is a link, and text has an xs size', async () => {
  await fixture('<flux-badge href="#new">New</flux-badge><flux-text size="xs">Small</flux-text>');
  await click('flux-badge');
  expect([location.hash, style('flux-text').fontSize]).to.eql(['#new', '11px']);
});

it('of thousands of toasts five show, and each of the rest has its turn', async () => {
  await fixture('<flux-toast></flux-toast>');
  const all = Array.from({ length: 2000 }, (_, at) => toast(`Toast ${at}`, { duration: 0 }));
  const shown = () =>
    $$('flux-toast >>> .words')
      .map((each) => each.textContent.slice(6))
      .join();
  await until(() => shown() === '0,1,2,3,4');
  expect($('flux-toast >>> #waiting').textContent).to.equal('+1995');
  for (const each of all.slice(1, -2)) each.close();
  await until(() => shown() === '0,1998,1999');
  for (const each of all) each.close();
  await until(() => !shown());
});

it('tokens hold at any depth', async () => {
  const parts = '<flux-button variant="danger">A</flux-button><flux-input></flux-input><flux-card>A</flux-card>';
  await fixture(
    `<div style="--flux-radius: 2px; --flux-density: 0.8; --flux-font: monospace; --flux-color-danger: #800; --flux-shadow: 3px 3px red">${parts}</div>`,
  );
  const [button, field, card] = ['flux-button', 'flux-input >>> .box', 'flux-card'].map(style);
  expect([button.borderTopLeftRadius, field.borderTopLeftRadius, card.borderTopLeftRadius]).to.eql([
    '2px',
    '2px',
    '3px',
  ]);
  expect([button.height, field.height, button.fontFamily, button.backgroundColor]).to.eql([
    '32px',
    '32px',
    'monospace',
    'rgb(136, 0, 0)',
  ]);
  expect(field.boxShadow).to.equal('rgb(255, 0, 0) 3px 3px 0px 0px');
});
