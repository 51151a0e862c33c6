import * as brand from '../../stories/brand.stories.js';
import * as breadcrumbs from '../../stories/breadcrumbs.stories.js';
import * as navbar from '../../stories/navbar.stories.js';
import * as navlist from '../../stories/navlist.stories.js';
import * as navmenu from '../../stories/navmenu.stories.js';
import * as profile from '../../stories/profile.stories.js';
import { box } from '../support/geometry.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  press,
  settled,
  until,
} from '../support/index.js';

const start = location.href;
afterEach(() => history.replaceState(null, '', start));

const current = () =>
  $$('[id]').flatMap((each) => (each.shadowRoot?.querySelector('[aria-current=page]') ? each.id : []));

async function go(address) {
  history.pushState(null, '', address);
  await settled();
  return current();
}

for (const family of ['navbar', 'navlist']) {
  describe(`flux-${family}`, () => {
    checkStories({ navbar, navlist }[family]);

    const items = (links) =>
      fixture(
        `<flux-${family}>${Object.entries(links)
          .map(
            ([id, attributes]) =>
              `<div><flux-${family}-item id="${id}" ${attributes}>${id}</flux-${family}-item></div>`,
          )
          .join('')}</flux-${family}>`,
      );

    it('follows the address through a router, and back', async () => {
      await items({
        home: 'href="/"',
        all: 'href="/orders"',
        open: 'href="/jobs?state=open"',
        none: 'href="#"',
        bad: 'href="http://"',
      });
      expect(await go('/orders/?page=2')).to.eql(['all']);
      expect(await go('/jobs?state=closed')).to.eql([]);
      expect(await go('/jobs?page=2&state=open')).to.eql(['open']);
      expect(await go('/index.html')).to.eql(['home']);
      history.back();
      await until(() => current()[0] === 'open');
    });

    it('follows a fragment', async () => {
      await items({ a: 'href="#one"', b: 'href="#two"' });
      await click('#b');
      await until(() => current().length);
      expect(current()).to.eql(['b']);
    });

    it('marks only the closest of the links that match, as they come and go', async () => {
      await items({ all: 'href="/orders"', open: 'href="/orders?state=open"' });
      expect(await go('/orders?page=2')).to.eql(['all']);
      expect(await go('/orders?page=2&state=open')).to.eql(['open']);
      $('#open').remove();
      await settled();
      expect(current()).to.eql(['all']);
    });

    it('lets the page decide', async () => {
      await items({ off: 'href="/orders" current="false"', on: 'href="/stock" current' });
      expect(await go('/orders')).to.eql(['on']);
    });

    it('catches up when it returns to the page', async () => {
      const page = await items({ a: 'href="/orders"' });
      const list = page.removeChild(page.firstChild);
      await go('/orders');
      page.append(list);
      await settled();
      expect(current()).to.eql(['a']);
    });

    it('passes its name to the landmark', async () => {
      await fixture(`<flux-${family} aria-label="Shop"><a href="#a">A</a></flux-${family}>`);
      expect(await accessible(`flux-${family} >>> nav`)).to.include({ role: 'navigation', name: 'Shop' });
    });
  });
}

describe('flux-navlist-group', () => {
  it('shows and hides its items', async () => {
    await fixture(`
      <flux-navlist-group heading="Team" expandable expanded="false">
        <flux-navlist-item href="#a">Members</flux-navlist-item>
      </flux-navlist-group>`);
    const button = $('flux-navlist-group >>> flux-navlist-item >>> button');
    expect([button.ariaExpanded, box('flux-navlist-item').height]).to.eql(['false', 0]);
    await click(button);
    expect([button.ariaExpanded, box('flux-navlist-item').height > 0]).to.eql(['true', true]);
  });
});

describe('flux-navmenu', () => {
  checkStories(navmenu);

  const menu = `
    <flux-dropdown>
      <flux-navbar-item id="trigger">More</flux-navbar-item>
      <flux-navmenu>
        <flux-navmenu-item id="a" href="#one">One</flux-navmenu-item>
        <flux-navmenu-item href="#off" disabled>Off</flux-navmenu-item>
        <div><flux-navmenu-item id="b" href="#two">Two</flux-navmenu-item></div>
      </flux-navmenu>
    </flux-dropdown><input id="after" aria-label="After">`;

  it('holds links that the arrow keys and Tab visit, and closes when the focus leaves', async () => {
    await fixture(menu);
    $('#trigger').focus();
    const visited = [];
    for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'Tab', 'Tab']) {
      await press(key);
      visited.push(focused());
    }
    expect([visited, $('flux-dropdown').value]).to.eql([['a', 'b', 'a', 'b', 'after'], false]);
  });

  it('follows a link and closes', async () => {
    await fixture(menu);
    await click('#trigger');
    expect(await accessible('#a')).to.include({ role: 'link', name: 'One' });
    await expectAccessible();
    await click('#b');
    await until(() => !$('flux-dropdown').value && location.hash === '#two');
  });
});

describe('flux-breadcrumbs', () => {
  checkStories(breadcrumbs);

  it('marks the last step as the page, and gives it no separator, as steps come', async () => {
    await fixture(`
      <flux-breadcrumbs>
        <div><flux-breadcrumbs-item id="a" href="/shop">Shop</flux-breadcrumbs-item></div>
        <flux-breadcrumbs-item id="b">Orders</flux-breadcrumbs-item>
      </flux-breadcrumbs>`);
    const separators = () => $$('flux-breadcrumbs-item >>> .separator').length;
    expect([current(), separators()]).to.eql([['b'], 1]);
    $('#b').insertAdjacentHTML('afterend', '<flux-breadcrumbs-item id="c">1042</flux-breadcrumbs-item>');
    await settled();
    expect([current(), separators()]).to.eql([['c'], 2]);
  });
});

describe('flux-brand', () => {
  checkStories(brand);

  it('links to the root unless told otherwise', async () => {
    await fixture(`<flux-brand name="Shop"></flux-brand>`);
    expect($('flux-brand >>> a').getAttribute('href')).to.equal('/');
  });

  it('keeps its name when it has a tooltip', async () => {
    await fixture(`<flux-brand name="Shop" tooltip="Back to the start"></flux-brand>`);
    expect((await accessible('flux-brand')).name).to.equal('Shop');
  });

  it('swaps its logo with the colour scheme', async () => {
    const logo = (id) => `data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E#${id}`;
    const page = await fixture(
      `<div class="dark"><flux-brand alt="Shop" logo="${logo('light')}" logo:dark="${logo('dark')}"></flux-brand></div>`,
    );
    await until(() => $('flux-brand >>> img').src.endsWith('dark'));
    page.firstChild.className = '';
    await until(() => $('flux-brand >>> img').src.endsWith('light'));
    expect((await accessible('flux-brand')).name).to.equal('Shop');
  });
});

describe('flux-profile', () => {
  checkStories(profile);

  it('says the name once, whether or not it shows', async () => {
    await fixture(
      `<flux-profile id="a" name="Lee Sample"></flux-profile><flux-profile id="b" avatar:name="Dana Demo"></flux-profile>`,
    );
    expect([(await accessible('#a')).name, (await accessible('#b')).name]).to.eql(['Lee Sample', 'Dana Demo']);
  });
});

describe('a link of the navigation', () => {
  const link = 'id="link" href="/report" target="_blank" download="report.csv"';
  for (const markup of [
    ...['navbar', 'navlist', 'navmenu', 'sidebar'].map(
      (name) => `<flux-${name}-item ${link}>Report</flux-${name}-item>`,
    ),
    ...['brand', 'sidebar-brand', 'profile', 'avatar'].map(
      (name) => `<flux-${name} ${link} name="Shop"></flux-${name}>`,
    ),
    `<flux-breadcrumbs><flux-breadcrumbs-item ${link}>Report</flux-breadcrumbs-item></flux-breadcrumbs>`,
  ]) {
    it(`is a real one up to its edge, which a router finds: ${markup.match(/flux-[\w-]+/)}`, async () => {
      const page = await fixture(markup);
      let found;
      page.addEventListener('click', (event) => {
        event.preventDefault();
        found = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      });
      const { left, top, height } = box('#link');
      await click([Math.round(left + 2), Math.round(top + height / 2)]);
      expect([found.pathname, found.target, found.download]).to.eql(['/report', '_blank', 'report.csv']);
    });
  }
});
