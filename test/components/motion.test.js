/* Overlays go out as they came in, and marks travel. None of it delays a result. */
import { toast } from 'flux-elements';
import { $, $$, click, devtools, expect, fixture, focused, listen, press, settled, until } from '../support/index.js';
import { deepElements, frame, still } from '../support/wait.js';

const leaving = () => deepElements().find((each) => each.matches('[data-leaving]') && each.checkVisibility());
const isInTopLayer = (each) => each.matches(':popover-open,:modal');

const overlays = {
  modal: {
    markup: '<flux-modal id="o"><flux-button slot="trigger" id="t">Open</flux-button><p id="in">Text</p></flux-modal>',
    close: () => $('#o').close(),
  },
  flyout: {
    markup:
      '<flux-modal id="o" flyout><flux-button slot="trigger" id="t">Open</flux-button><p id="in">Text</p></flux-modal>',
    close: () => $('#o').close(),
  },
  drawer: {
    markup: `<flux-sidebar id="o" collapsible="mobile" breakpoint="9999"><p id="in">Text</p></flux-sidebar>
      <flux-sidebar-toggle id="t"></flux-sidebar-toggle>`,
    close: () => ($('#o').open = false),
  },
  menu: {
    markup: `<flux-dropdown id="o"><flux-button id="t">Open</flux-button>
      <flux-menu><flux-menu-item id="in">Rename</flux-menu-item></flux-menu></flux-dropdown>`,
    close: () => $('#in').click(),
  },
  listbox: {
    markup:
      '<flux-select id="t" variant="listbox" label="Fruit"><flux-select-option id="in">Pear</flux-select-option></flux-select>',
    close: () => $('#in').click(),
  },
  tooltip: {
    markup: `<flux-tooltip toggleable><flux-button id="t">Open</flux-button>
      <flux-tooltip-content id="in">Text</flux-tooltip-content></flux-tooltip>`,
    close: () => $('#t').click(),
  },
};

async function open({ markup }) {
  await fixture(`${markup}<button id="other" style="position: fixed; right: 0; bottom: 0">Other</button>`);
  const trigger = $('#t >>> .box') ?? $('#t');
  await click(trigger);
  await until(() => $('#in').checkVisibility({ visibilityProperty: true }));
  await until(() => deepElements().some((each) => each.matches('[data-side],:modal')));
  await still();
  return trigger;
}

/** Closes it, and holds its exit halfway. */
async function closeHalfway({ close }) {
  close();
  const [animation] = leaving().getAnimations();
  animation.pause();
  animation.currentTime = animation.effect.getTiming().duration / 2;
  await frame();
  return animation;
}

for (const [name, overlay] of Object.entries(overlays)) {
  describe(`a ${name} that closes`, () => {
    it('stays whole and in place as it goes, while the page is free', async () => {
      await open(overlay);
      const { width, height } = $('#in').getBoundingClientRect();
      const animation = await closeHalfway(overlay);
      expect(isInTopLayer(leaving())).to.be.true;
      expect($('#in').getBoundingClientRect().width).to.be.closeTo(width, 1);
      expect($('#in').getBoundingClientRect().height).to.be.closeTo(height, 1);
      expect(focused()).to.equal('t');

      const { x, y } = $('#other').getBoundingClientRect();
      expect(document.elementFromPoint(x + 5, y + 5).id).to.equal('other');
      animation.finish();
      await until(() => !$('#in').checkVisibility({ visibilityProperty: true }) && !deepElements().some(isInTopLayer));
    });

    it('can open again before it has gone', async () => {
      const trigger = await open(overlay);
      await closeHalfway(overlay);
      trigger.click();
      await frame();
      expect(leaving()).to.be.undefined;
      await until(() => deepElements().some((each) => each.matches('[data-side],:modal') && !each.inert));
      await press('Escape');
      expect($('#in').checkVisibility({ visibilityProperty: true })).to.be.false;
    });
  });
}

it('a modal fires close before its exit has ended', async () => {
  await open(overlays.modal);
  const heard = listen($('#o'), 'toggle', 'close');
  await closeHalfway(overlays.modal);
  expect([heard, $('#o').matches(':state(open)')]).to.eql([['toggle', 'close'], false]);
});

it('a toast fades as it goes', async () => {
  await fixture('<flux-toast></flux-toast>');
  const shown = toast('Saved');
  await until(() => $('flux-toast >>> .toast'));
  shown.close();
  await $('flux-toast').updateComplete;
  expect(
    leaving()
      .getAnimations()
      .map(({ animationName }) => animationName),
  ).to.eql(['leave']);
  await until(() => !$('flux-toast >>> .toast'));
});

const items = (tag) =>
  [...'abcde'].map((name) => `<${tag} name="${name}" value="${name}">Item ${name}</${tag}>`).join('');
const strips = {
  tabs: `<flux-tabs id="s">${items('flux-tab')}</flux-tabs>`,
  'segmented tabs': `<flux-tabs id="s" variant="segmented">${items('flux-tab')}</flux-tabs>`,
  'segmented radios': `<flux-radio-group id="s" variant="segmented" value="a">${items('flux-radio').replace(/ name="."/g, '')}</flux-radio-group>`,
};

/** Chooses the fourth item, and gives the animation of its mark. */
async function choose(markup) {
  await fixture(markup);
  const fourth = $$('#s > *')[3];
  const animations = [];
  fourth.animate = (...given) => animations.push(Element.prototype.animate.apply(fourth, given));
  fourth.click();
  expect($('#s').value).to.equal('d');
  await settled();
  await frame().then(frame);
  return animations.find(({ effect }) => effect.pseudoElement);
}

for (const [name, markup] of Object.entries(strips)) {
  it(`the mark of ${name} travels from the first item to the fourth`, async () => {
    const mark = await choose(markup);
    const [first, , , fourth] = $$('#s > *');
    mark.pause();
    mark.currentTime = 0;
    const { marginLeft, visibility } = getComputedStyle(fourth, '::after');
    expect(visibility).to.equal('visible');
    expect(parseFloat(marginLeft)).to.be.closeTo(first.getBoundingClientRect().x - fourth.getBoundingClientRect().x, 1);
    mark.finish();
    expect(getComputedStyle(fourth, '::after').visibility).to.equal('hidden');
  });
}

devtools.it('with reduced motion, nothing lingers or travels', async () => {
  await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value: 'reduce' }] });
  try {
    for (const overlay of Object.values(overlays)) {
      await open(overlay);
      overlay.close();
      expect(leaving()).to.be.undefined;
    }
    expect(await choose(strips.tabs)).to.be.undefined;
  } finally {
    await devtools('Emulation.setEmulatedMedia', { features: [] });
  }
});
