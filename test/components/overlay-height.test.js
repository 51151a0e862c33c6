/* An overlay that is laid out as a grid. */
import { box } from '../support/geometry.js';
import { $, click, expect, fixture, until } from '../support/index.js';
import { still } from '../support/wait.js';

const rows = '<div id="row" style="min-height: 20px"></div><div style="min-height: 20px"></div>';
const grid = (style) => `id="it" aria-label="Filter" style="display: grid; padding: 0; border: 0; ${style}"`;

async function placedPanel(trigger) {
  await click(trigger);
  const panel = await until(() => $('#it >>> #panel[data-side]:not([data-side=none])'));
  await still();
  return panel;
}

async function popover(style = '') {
  await fixture(
    `<flux-dropdown><flux-button>Open</flux-button><flux-popover ${grid(style)}>${rows}</flux-popover></flux-dropdown>`,
  );
  return placedPanel('flux-button');
}

async function modal(style = '', attributes = '') {
  await fixture(`<flux-modal ${grid(style)} ${attributes} show>${rows}</flux-modal>`);
  const dialog = await until(() => $('#it >>> dialog[open]'));
  await still();
  return dialog;
}

describe('an overlay that is a grid', () => {
  const opens = { 'a popover': popover, 'a modal': modal };
  for (const [name, open] of Object.entries(opens)) {
    it(`is as high as its rows, as ${name}`, async () => {
      expect(box(await open()).height).to.be.closeTo(40, 0.1);
    });

    it(`shares a given height among its rows, as ${name}`, async () => {
      await open('height: 200px');
      expect(box('#row').height).to.be.closeTo(100, 0.1);
    });
  }

  it('is as high as its rows, as a flyout at the bottom', async () => {
    expect(box(await modal('', 'flyout position="bottom"')).height).to.be.closeTo(40, 0.1);
  });

  it('is as high as its rows, and centred, as a popover that could not be placed', async () => {
    const panel = await popover();
    panel.removeAttribute('style');
    panel.dataset.side = 'none';
    const { top, height } = box(panel);
    expect(height).to.be.closeTo(40, 0.1);
    expect(top + height / 2).to.be.closeTo(innerHeight / 2, 1);
  });

  it('is as high as its parts, as the panel of a colour picker', async () => {
    await fixture('<flux-color-picker id="it" aria-label="Colour"></flux-color-picker>');
    expect(box(await placedPanel('#it >>> [aria-haspopup]')).height).to.be.within(250, 320);
  });
});
