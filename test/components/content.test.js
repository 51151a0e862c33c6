import * as accent from '../../stories/accent.stories.js';
import * as badge from '../../stories/badge.stories.js';
import * as callout from '../../stories/callout.stories.js';
import * as card from '../../stories/card.stories.js';
import * as heading from '../../stories/heading.stories.js';
import * as link from '../../stories/link.stories.js';
import * as progress from '../../stories/progress.stories.js';
import * as separator from '../../stories/separator.stories.js';
import * as skeleton from '../../stories/skeleton.stories.js';
import * as text from '../../stories/text.stories.js';
import { box, style } from '../support/geometry.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  expect,
  fixture,
  listen,
  press,
  settled,
  until,
  warnings,
} from '../support/index.js';

describe('flux-heading', () => {
  checkStories(heading);

  it('is a heading only while it has a level', async () => {
    await fixture(`<flux-heading>Orders</flux-heading>`);
    expect($('flux-heading >>> :not(slot)')).to.be.null;
    $('flux-heading').level = 2;
    expect(await accessible('flux-heading >>> h2')).to.include({ role: 'heading', name: 'Orders' });
    expect(box('flux-heading').height).to.equal(20);
    $('flux-heading').removeAttribute('level');
    expect([$('flux-heading >>> h2'), box('flux-heading').height]).to.eql([null, 20]);
  });

  it('takes a property that was set before it was upgraded', async () => {
    const template = Object.assign(document.createElement('template'), { innerHTML: '<flux-heading>A</flux-heading>' });
    template.content.firstChild.size = 'xl';
    (await fixture('')).append(template.content);
    expect(style('flux-heading').fontSize).to.equal('24px');
  });

  it('warns of a size that does not exist', async () => {
    await fixture(`<flux-heading size="huge">A</flux-heading>`);
    expect(warnings()).to.eql(['<flux-heading> has no size="huge". Use one of: base, sm, md, lg, xl, 2xl.']);
  });
});

describe('flux-text', () => {
  checkStories(text);

  it('lets classes truncate it and lay out its children', async () => {
    await fixture(`
      <style>.cut { width: 60px; overflow: hidden; white-space: nowrap } .row { display: flex; gap: 30px }</style>
      <flux-text class="cut">Words that would take several lines</flux-text>
      <flux-text class="row"><b id="a">A</b><b id="b">B</b></flux-text>`);
    expect([box('.cut').height, Math.round(box('#b').left - box('#a').right)]).to.eql([20, 30]);
  });
});

describe('flux-link', () => {
  checkStories(link);

  it('is a real link, which a router finds in the path of the click', async () => {
    const page = await fixture(`<flux-link href="/terms" download="terms.pdf" external>Terms</flux-link>`);
    let found;
    page.addEventListener('click', (event) => {
      event.preventDefault();
      found = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    });
    await click('flux-link');
    expect([found.pathname, found.target, found.download]).to.eql(['/terms', '_blank', 'terms.pdf']);
  });

  it('wraps with the text around it', async () => {
    await fixture(`<p style="width: 90px">See <flux-link href="#a">our full terms of service</flux-link></p>`);
    expect($('flux-link >>> a').getClientRects().length).to.be.above(1);
  });

  it('is not taken for the control of a label around it', async () => {
    await fixture(`<form><label><flux-link href="#a">Terms</flux-link><input type="checkbox"></label></form>`);
    expect([$('label').control, $('form').elements.length]).to.eql([$('input'), 1]);
  });

  it('can submit a form', async () => {
    await fixture(`<form><flux-link as="button" type="submit">Sign out</flux-link></form>`);
    const heard = listen($('form'), 'submit');
    await click('flux-link');
    expect(heard).to.eql(['submit']);
  });

  it('refuses a javascript: address', async () => {
    await fixture(`<flux-link href="javascript:void 0">Go</flux-link>`);
    expect([$('flux-link >>> a').hasAttribute('href'), warnings().length]).to.eql([false, 1]);
  });
});

describe('flux-badge', () => {
  checkStories(badge);

  it('is 20, 24 and 28px high, and with inset leaves its line alone', async () => {
    await fixture(`
      <flux-badge size="sm">A</flux-badge><flux-badge>A</flux-badge><flux-badge size="lg">A</flux-badge>
      <flux-text>Builder <flux-badge inset="top bottom">New</flux-badge></flux-text>`);
    expect([...$$('div > flux-badge'), 'flux-text'].map((each) => box(each).height)).to.eql([20, 24, 28, 20]);
  });

  it('names its close button after its text, and leaves the removing to the page', async () => {
    await fixture(`<flux-badge>Paid <flux-badge-close></flux-badge-close></flux-badge>`);
    const heard = listen($('flux-badge-close'), 'click');
    expect(await accessible('flux-badge-close')).to.include({ role: 'button', name: 'Remove Paid' });
    await click('flux-badge-close');
    await press('Enter');
    expect([heard.length, $('flux-badge').isConnected]).to.eql([2, true]);
  });
});

describe('flux-separator', () => {
  checkStories(separator);

  it('is itself the rule, so that a background class colours it', async () => {
    await fixture(`<flux-separator style="background-color: red"></flux-separator>`);
    const colors = ['flux-separator', 'flux-separator >>> span'].map((each) => style(each).backgroundColor);
    expect([...colors, box('flux-separator').height]).to.eql(['rgb(255, 0, 0)', 'rgba(0, 0, 0, 0)', 1]);
  });

  it('shows what it swallowed by being written as self-closing, and warns', async () => {
    await fixture(`<flux-separator /><p>After</p>`);
    expect([warnings().length, box('p').width]).to.eql([1, document.body.clientWidth]);
  });
});

describe('flux-callout', () => {
  checkStories(callout);

  it('is as high with the shorthands as with the parts, and makes room for actions that come late', async () => {
    await fixture(`
      <flux-callout id="a" heading="<b>A</b>" text="B"></flux-callout>
      <flux-callout id="b"><flux-callout-heading>A</flux-callout-heading><flux-callout-text>B</flux-callout-text></flux-callout>`);
    expect([box('#a').height, $('#a >>> b')]).to.eql([box('#b').height, null]);
    $('#b').insertAdjacentHTML('beforeend', '<flux-button slot="actions">Go</flux-button>');
    await settled();
    expect(box('#b').height - box('#a').height).to.equal(52);
  });
});

describe('flux-card', () => {
  checkStories(card);

  it('keeps its box under a reset, and gives way to a class', async () => {
    await fixture(`
      <style>@layer base, utilities; * { padding: 0; border: 0 } @layer utilities { .p-2 { padding: 8px } }</style>
      <flux-card id="a"></flux-card><flux-card id="b" class="p-2"></flux-card>`);
    expect([box('#a').height, box('#b').height]).to.eql([50, 18]);
  });

  for (const body of ['seamless', 'divided', 'separated', 'inset', 'flush']) {
    it(`lines up the parts of a ${body} card, through a wrapper`, async () => {
      await fixture(`
        <flux-card body="${body}"><form>
          <flux-card-header><div>A</div></flux-card-header>
          <flux-card-body><div>B</div></flux-card-body>
          <flux-card-footer><div>C</div></flux-card-footer>
        </form></flux-card>`);
      expect($$('form div').map((each) => box(each).left - box('flux-card').left)).to.eql([25, 25, 25]);
    });
  }

  it('lets media reach its edges', async () => {
    await fixture(`<flux-card><flux-card-body><flux-card-bleed>A</flux-card-bleed>B</flux-card-body></flux-card>`);
    const [outer, inner] = [box('flux-card'), box('flux-card-bleed')];
    expect([inner.left - outer.left, inner.top - outer.top, outer.right - inner.right]).to.eql([1, 1, 1]);
  });
});

describe('flux-skeleton', () => {
  checkStories(skeleton);

  it("takes its group's animation through wrappers, unless it has its own", async () => {
    await fixture(`
      <flux-skeleton-group animate="shimmer"><div>
        <flux-skeleton-line></flux-skeleton-line><flux-skeleton animate="pulse"></flux-skeleton>
      </div></flux-skeleton-group>`);
    const names = $$('flux-skeleton-group div > *').map((each) => getComputedStyle(each, '::before').animationName);
    expect(names).to.eql(['shimmer', 'pulse']);
  });
});

describe('flux-progress', () => {
  checkStories(progress);

  it('keeps its value in range, and exposes it to styles', async () => {
    await fixture(`
      <flux-progress value="3" max="4"></flux-progress><flux-progress value="-5"></flux-progress>
      <flux-progress value="900"></flux-progress><flux-progress value="20" max="0"></flux-progress>`);
    expect($$('flux-progress >>> #control').map((each) => each.ariaValueNow)).to.eql(['3', '0', '100', '20']);
    const percentages = $$('flux-progress').map((each) => style(each).getPropertyValue('--flux-progress-percentage'));
    expect(percentages).to.eql(['75%', '0%', '100%', '20%']);
    $('flux-progress').value = 4;
    await until(() => box('flux-progress >>> [part=bar]').width === box('flux-progress').width);
  });

  it('is named by the label of a field around it', async () => {
    await fixture(
      `<flux-field><flux-label>Storage</flux-label><flux-progress value="40"></flux-progress></flux-field>`,
    );
    expect(await accessible('flux-progress')).to.include({ role: 'progressbar', name: 'Storage' });
  });

  it('is named by a label', async () => {
    await fixture(`<label for="p">Upload</label><flux-progress id="p"></flux-progress>`);
    expect(await accessible('#p')).to.include({ role: 'progressbar', name: 'Upload' });
  });
});

describe('flux-accent', () => {
  checkStories(accent);

  it('colours what is inside it', async () => {
    await fixture(`<flux-accent color="red"><div><flux-button variant="primary">Go</flux-button></div></flux-accent>`);
    expect(style('flux-button').backgroundColor).to.equal('rgb(231, 0, 11)');
  });
});
