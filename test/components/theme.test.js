import { FluxButton } from 'flux-elements';
import { $, devtools, expect, fixture, hover, settled, until } from '../support/index.js';

const style = (selector) => getComputedStyle($(selector));
const primary = '<flux-button variant="primary">Save</flux-button>';
const [white, zinc800] = ['rgb(255, 255, 255)', 'rgb(39, 39, 42)'];

describe('theme', () => {
  it('is light, unless a class or a colour scheme at any depth says dark', async () => {
    await fixture(`<p id="plain">${primary}</p><p id="class" class="dark"><b>${primary}</b></p>
      <p id="scheme" style="color-scheme: dark">${primary}</p>`);
    const fills = ['plain', 'class', 'scheme'].map((id) => style(`#${id} flux-button`).backgroundColor);
    expect(fills).to.eql([zinc800, white, white]);
  });

  it('reads the accent and the greys where they are set', async () => {
    await fixture(`
      <p id="accent" style="--color-accent: rgb(1, 2, 3); --color-accent-foreground: rgb(4, 5, 6)">${primary}</p>
      <p id="grey" style="--color-zinc-800: rgb(7, 8, 9)">${primary}</p>`);
    expect([style('#accent *').backgroundColor, style('#accent *').color]).to.eql(['rgb(1, 2, 3)', 'rgb(4, 5, 6)']);
    expect(style('#grey *').backgroundColor).to.equal('rgb(7, 8, 9)');
  });

  it("lets a class and a variant of one's own win, on hover too", async () => {
    await fixture(`
      <style>
        @layer utilities { .red { background: rgb(255, 0, 0) } .red:hover { background: rgb(200, 0, 0) } .wide { width: 300px } }
        flux-button[variant=brand] { border-radius: 0 }
      </style>
      <flux-button id="red" class="red wide" variant="primary">A</flux-button><flux-button id="own" variant="brand">B</flux-button>`);
    await hover($('#own'));
    expect([style('#red').backgroundColor, style('#red').width]).to.eql(['rgb(255, 0, 0)', '300px']);
    expect([style('#own').borderTopLeftRadius, style('#own').height]).to.eql(['0px', '40px']);
    await hover($('#red'));
    await until(() => style('#red').backgroundColor === 'rgb(200, 0, 0)');
  });

  it('styles a subclass under its own tag', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(':host { border-radius: 20px }');
    customElements.define(
      'round-button',
      class extends FluxButton {
        static styles = [FluxButton.styles, sheet];
      },
    );
    await fixture('<style>* { padding: 0 }</style><round-button size="sm">A</round-button>');
    expect(['borderTopLeftRadius', 'height', 'paddingLeft'].map((key) => style('round-button')[key])).to.eql([
      '20px',
      '32px',
      '12px',
    ]);
  });

  it('undoes a reset in a layer that the page names', async () => {
    const meta = Object.assign(document.createElement('meta'), { name: 'flux-reset-layer', content: 'reset' });
    document.head.append(meta);
    await fixture(
      '<style>@layer reset { * { padding: 0 } }</style><flux-badge>New</flux-badge><flux-button>A</flux-button>',
    );
    meta.remove();
    expect(style('flux-button').paddingLeft).to.equal('16px');
  });

  it('lines the controls of one size up', async () => {
    for (const [size, height] of Object.entries({ base: 40, sm: 32, xs: 24 })) {
      const row =
        await fixture(`<div style="display: flex; align-items: start"><flux-button size="${size}">A</flux-button>
        <flux-input aria-label="B" size="${size}"></flux-input><flux-select aria-label="C" size="${size}"></flux-select></div>`);
      expect([...row.firstElementChild.children].map((each) => each.offsetHeight)).to.eql([height, height, height]);
    }
  });

  devtools.it('tells the selected, the focused and the disabled apart in forced colours', async () => {
    const force = (value) => devtools('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value }] });
    await fixture(`
      <flux-tabs><flux-tab id="on">A</flux-tab><flux-tab id="off">B</flux-tab><flux-tab id="out" disabled>C</flux-tab></flux-tabs>
      <flux-dropdown><flux-button>More</flux-button>
        <flux-menu><flux-menu-item id="first">A</flux-menu-item><flux-menu-item id="second">B</flux-menu-item></flux-menu>
      </flux-dropdown>`);
    await force('active');
    try {
      $('flux-button').click();
      await settled();
      expect(style('#on').borderBottomColor).not.to.equal(style('#off').borderBottomColor);
      expect(style('#out').color).not.to.equal(style('#off').color);
      expect([style('#first').outlineStyle, style('#second').outlineStyle]).to.eql(['solid', 'none']);
    } finally {
      await force('');
    }
  });
});
