import { toast } from 'flux-elements';
import * as sidebar from '../../stories/sidebar.stories.js';
import { box, style } from '../support/geometry.js';
import {
  $,
  accessible,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  hover,
  listen,
  press,
  settled,
  until,
  warnings,
} from '../support/index.js';
import { deepElements } from '../support/wait.js';

describe('flux-sidebar', () => {
  checkStories(sidebar);
  afterEach(() => localStorage.clear());

  const page = (attributes) =>
    fixture(`
      <flux-sidebar ${attributes}>
        <flux-sidebar-header><flux-sidebar-collapse></flux-sidebar-collapse></flux-sidebar-header>
        <flux-sidebar-search></flux-sidebar-search>
        <flux-sidebar-nav>
          <div><flux-sidebar-item id="inbox" href="#inbox" icon="inbox">Inbox</flux-sidebar-item></div>
          <flux-sidebar-group id="plain" heading="Plain"><flux-sidebar-item>A</flux-sidebar-item></flux-sidebar-group>
          <flux-sidebar-group id="reports" heading="Reports" icon="chart-bar" expandable expanded="false">
            <flux-sidebar-item id="sales">Sales</flux-sidebar-item>
          </flux-sidebar-group>
        </flux-sidebar-nav>
        <flux-sidebar-profile name="Lee Sample"></flux-sidebar-profile>
        <flux-modal name="inner"><input id="field"></flux-modal>
      </flux-sidebar>
      <flux-header><flux-sidebar-toggle id="toggle"></flux-sidebar-toggle></flux-header>
      <flux-main></flux-main>`);
  const [wide, narrow] = ['collapsible breakpoint="100"', 'collapsible breakpoint="999rem"'];
  const width = () => box('flux-sidebar').width;

  it('gives the focus to its toggle as it becomes a drawer, and keeps it as an open drawer becomes a column', async () => {
    await page('collapsible="mobile" breakpoint="100"');
    $('#inbox').focus();
    $('flux-sidebar').breakpoint = '999rem';
    await settled();
    expect(focused()).to.equal('toggle');
    await press('Enter');
    $('#inbox').focus();
    $('flux-sidebar').breakpoint = '100';
    await settled();
    expect(focused()).to.equal('inbox');
  });

  it('takes the focus from a toggle that a wide screen hides', async () => {
    await page('collapsible="mobile" breakpoint="999rem"');
    $('#toggle').focus();
    $('flux-sidebar').breakpoint = '100';
    await settled();
    expect(document.activeElement.localName).to.equal('flux-sidebar-search');
  });

  it('collapses to icons that keep their names, and stores that', async () => {
    await page(wide);
    await click('flux-sidebar-collapse');
    expect([width(), localStorage.getItem('flux.sidebar'), box('#plain').height]).to.eql([56, 'collapsed', 32]);
    expect([(await accessible('#inbox')).name, $('#toggle >>> button').ariaExpanded]).to.eql(['Inbox', 'false']);
    await expectAccessible();
    await hover('#inbox');
    await until(() => $('#inbox >>> #tooltip').textContent === 'Inbox');
    await click('#toggle');
    expect([width(), localStorage.getItem('flux.sidebar')]).to.eql([256, 'expanded']);
  });

  // Users' browsers hold these words, so every release has to read them.
  for (const [stored, expected] of Object.entries({ collapsed: 56, expanded: 256, '{"x":': 256, true: 256 })) {
    it(`starts ${expected}px wide when ${stored} is stored`, async () => {
      localStorage.setItem('flux.sidebar', stored);
      await page(wide);
      expect(width()).to.equal(expected);
    });
  }

  it('neither reads nor writes with persist="false"', async () => {
    localStorage.setItem('flux.sidebar', 'collapsed');
    await page(`${wide} persist="false"`);
    expect(width()).to.equal(256);
    localStorage.clear();
    await click('#toggle');
    expect([width(), localStorage.length]).to.eql([56, 0]);
  });

  it('works while storage is blocked', async () => {
    const { getItem, setItem } = Storage.prototype;
    Storage.prototype.getItem = Storage.prototype.setItem = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    try {
      await page(wide);
      dispatchEvent(new Event('flux-sidebar-toggle'));
      expect(width()).to.equal(56);
    } finally {
      Object.assign(Storage.prototype, { getItem, setItem });
    }
  });

  it("expands from a group's icon, with the group open", async () => {
    localStorage.setItem('flux.sidebar', 'collapsed');
    await page(wide);
    await click('#reports');
    expect([width(), $('#sales').checkVisibility()]).to.eql([256, true]);
  });

  it('hides its buttons on a wide screen when it collapses only on a narrow one', async () => {
    await page('collapsible="mobile" breakpoint="100"');
    expect([box('#toggle').width, box('flux-sidebar-collapse').width]).to.eql([0, 0]);
  });

  it('warns of a breakpoint that is no width', async () => {
    await page('breakpoint="tablet"');
    expect(warnings()).to.have.length(1);
  });

  for (const [how, close] of Object.entries({
    Escape: () => press('Escape'),
    'a click outside': () => click([500, 300]),
    'its button': () => click('flux-sidebar-collapse'),
  })) {
    it(`is a drawer on a narrow screen, which ${how} closes`, async () => {
      await page(`${narrow} style="background: rgb(1, 2, 3)"`);
      const heard = listen($('flux-sidebar'), 'toggle');
      expect([style('#inbox').visibility, box('flux-main').width]).to.eql(['hidden', document.body.clientWidth]);
      $('#toggle').focus();
      await press('Enter');
      expect(style('flux-sidebar >>> dialog:modal').backgroundColor).to.equal('rgb(1, 2, 3)');
      await close();
      await until(() => !$('flux-sidebar').open);
      expect([focused(), heard.length, style(document.body).overflow, localStorage.length]).to.eql([
        'toggle',
        2,
        'visible',
        0,
      ]);
    });
  }

  it('closes the drawer when a link is followed', async () => {
    await page(narrow);
    await click('#toggle');
    await expectAccessible();
    await click('#inbox');
    await until(() => location.hash === '#inbox');
    history.replaceState(null, '', location.pathname + location.search);
    expect($('flux-sidebar').open).to.be.false;
  });

  for (const [what, act] of Object.entries({
    'the screen grows': (each) => (each.breakpoint = '100'),
    'it is removed': (each) => each.remove(),
  })) {
    it(`frees the page when ${what} with the drawer open`, async () => {
      await page(narrow);
      await click('#toggle');
      act($('flux-sidebar'));
      await settled();
      const heard = listen($('flux-main'), 'click');
      await click('flux-main');
      expect([heard, style(document.body).overflow]).to.eql([['click'], 'visible']);
    });
  }

  it('shows toasts that can be clicked, with the drawer closed and open, from a flux-toast inside it', async () => {
    await page(narrow);
    $('flux-sidebar').append(document.createElement('flux-toast'));
    const closeButton = () => deepElements().find((each) => each.matches('.toast:not([inert]) .close'));
    for (const open of [false, true]) {
      $('flux-sidebar').open = open;
      toast('Saved', { duration: 0 });
      await click(await until(closeButton));
      expect([closeButton(), $('flux-sidebar').open]).to.eql([undefined, open]);
    }
  });

  it('stays collapsed when a listener cancels the opening', async () => {
    localStorage.setItem('flux.sidebar', 'collapsed');
    await page(wide);
    $('flux-sidebar').addEventListener('beforetoggle', (event) => event.preventDefault());
    await click('#toggle');
    expect([width(), localStorage.getItem('flux.sidebar')]).to.eql([56, 'collapsed']);
  });

  it('takes stashable for collapsible="mobile", which ignores what is stored', async () => {
    localStorage.setItem('flux.sidebar', 'collapsed');
    await page('stashable breakpoint="100"');
    expect(width()).to.equal(256);
    $('flux-sidebar').breakpoint = '999rem';
    await click('#toggle');
    expect($('flux-sidebar').open).to.be.true;
  });

  it('lets a modal inside the closed drawer open', async () => {
    await page(narrow);
    $('flux-modal').show();
    await click('#field');
    expect(focused()).to.equal('field');
  });
});
