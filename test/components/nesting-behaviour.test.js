/* A control inside a container does what it does alone, and the container takes none of its keys, clicks or events. */
import { drag, pointIn } from '../support/gestures.js';
import { $, click, expect, fixture, focused, hover, press, settled, type, until } from '../support/index.js';
import { controls } from './contracts/controls.js';

const posted = () =>
  new FormData($('form'))
    .getAll('n')
    .map((value) => `n=${value}`)
    .join('&');
const hasFocusWithin = (element) => element.contains(document.activeElement);
const form = (content) => fixture(`<form onsubmit="return false">${content}</form>`);
const markup = (name) => controls[name].markup('aria-label="Inner"', true);
const dropdown = (content) =>
  `<flux-dropdown id="outer"><flux-button id="open">Open</flux-button><flux-menu>${content}</flux-menu></flux-dropdown>`;
const submenu = (content) => `<flux-menu-submenu id="sub" heading="More">${content}</flux-menu-submenu>`;
const rows = '<flux-menu-item id="row">Title</flux-menu-item><flux-menu-item>Zoom</flux-menu-item>';

describe('a control in a card', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));
  const names = ['input', 'listbox', 'pillbox', 'date picker', 'rating', 'toggle', 'tree', 'radio segmented'];

  async function edit(name) {
    await (name === 'input' ? click('#c').then(() => press('End', 'Backspace', '2')) : controls[name].edit());
    expect(posted()).to.equal(controls[name].posts[1]);
  }

  for (const name of names) {
    it(`does not choose a radio card: ${name}`, async () => {
      await form(`<flux-radio-group id="outer" variant="cards" aria-label="Outer">
        <flux-radio value="a">Card <div style="width: 300px">${markup(name)}</div></flux-radio></flux-radio-group>`);
      await edit(name);
      expect($('#outer').value).to.equal('');
    });

    it(`does not follow a link card: ${name}`, async () => {
      await form(`<flux-kanban-card href="#followed" style="width: 300px">${markup(name)}</flux-kanban-card>`);
      await edit(name);
      expect(location.hash).to.equal('');
    });
  }

  it('opens a menu in a link card, whose text and plain button still lead away', async () => {
    await form(
      `<flux-kanban-card href="#followed"><p>Card</p><flux-button id="plain">View</flux-button>${dropdown(rows)}</flux-kanban-card>`,
    );
    await click('#open');
    await click('#row');
    expect(location.hash).to.equal('');
    for (const target of ['p', '#plain']) {
      await click(target);
      await until(() => location.hash === '#followed');
      location.hash = '';
    }
  });

  it('keeps its edits from the listeners of a checkbox card and of tabs', async () => {
    for (const wrap of [
      (content) => `<flux-checkbox id="outer">${content}</flux-checkbox>`,
      (content) =>
        `<flux-tabs id="outer"><flux-tab name="a" as="div">${content}</flux-tab><flux-tab name="b">B</flux-tab></flux-tabs>`,
    ]) {
      await form(wrap(markup('input')));
      const heard = [];
      for (const name of ['input', 'change']) $('#outer').addEventListener(name, () => heard.push(name));
      $('#c').focus();
      await press('End', 'ArrowLeft', '2', 'Tab');
      expect([posted(), heard]).to.eql(['n=21', []]);
    }
  });

  it('does not choose a radio card by a drag that ends beside its slider', async () => {
    await form(`<flux-radio-group id="outer" variant="cards" aria-label="Outer"><flux-radio value="a">
      <flux-slider id="c" name="n" aria-label="Inner" style="width: 200px; flex: none"></flux-slider></flux-radio></flux-radio-group>`);
    await drag(pointIn('#c', 0.5), pointIn('#c', 1.1));
    expect([posted(), $('#outer').value]).to.eql(['n=100', '']);
  });

  const board = async (content) => {
    await form(`<flux-kanban sortable><flux-kanban-column><flux-kanban-column-cards>
      <flux-kanban-card id="card">${content}</flux-kanban-card><flux-kanban-card id="last" heading="Last"></flux-kanban-card>
      </flux-kanban-column-cards></flux-kanban-column></flux-kanban>`);
    await until(() => $('flux-kanban >>> [role=status]'));
  };

  it('drags a slider, and not the sortable card', async () => {
    await board('<flux-slider id="c" name="n" aria-label="Inner" value="50"></flux-slider>');
    await drag(pointIn('#c', 0.5), pointIn('#c', 0.7), pointIn('#c', 1.02));
    expect([posted(), $('flux-kanban >>> [role=status]').textContent]).to.eql(['n=100', '']);
  });

  it('still drags the card by a progress bar', async () => {
    await board('<flux-progress id="c" aria-label="Done" value="50"></flux-progress>');
    await drag(pointIn('#c', 0.5), pointIn('#last', 0.5), pointIn('#last', 0.5, 0.95));
    expect($('#last').nextElementSibling?.id).to.equal('card');
  });
});

describe('a control in a menu', () => {
  async function open(content) {
    await form(dropdown(submenu(rows + content)));
    await click('#open');
    $('#sub').focus();
    await press('ArrowRight');
    $('#c').focus();
  }

  it('moves its caret without closing the submenu', async () => {
    await open(markup('input'));
    await press('End', 'ArrowLeft', '2');
    expect(posted()).to.equal('n=21');
  });

  it('has its own typeahead: tree', async () => {
    await open(markup('tree'));
    await type('t');
    await press('Enter');
    expect([posted(), hasFocusWithin($('#c'))]).to.eql(['n=2', true]);
  });

  // In the Chromium from npm, no native select has typeahead.
  it('has the typeahead that it has alone: select', async () => {
    await form(markup('select'));
    $('#c').focus();
    await type('t');
    const alone = posted();
    await open(markup('select'));
    await type('t');
    expect([posted(), hasFocusWithin($('#c'))]).to.eql([alone, true]);
  });

  it('keeps Tab among its own parts, and closes the menu as Tab leaves', async () => {
    await open(markup('checkbox group'));
    $('form').insertAdjacentHTML('beforeend', '<button id="after">After</button>');
    await press('Tab');
    expect([focused(), $('#outer').value]).to.eql(['two', true]);
    await press('Tab');
    expect([focused(), $('#outer').value]).to.eql(['after', false]);
  });

  for (const name of ['listbox', 'date picker']) {
    it(`stays open as the pointer crosses a row, and closes first on Escape: ${name}`, async () => {
      await open(markup(name));
      await press('Enter');
      await until(() => $('#c >>> :popover-open'));
      await hover('#row');
      expect(hasFocusWithin($('#c'))).to.equal(true);
      await press('Escape');
      expect([hasFocusWithin($('#c')), $('#outer').value]).to.eql([true, true]);
    });
  }
});

describe('the area of a context menu', () => {
  const area = (content, id = 'menu') =>
    `<flux-context>${content}<flux-menu id="${id}">${rows}</flux-menu></flux-context>`;

  it('leaves a right-click in a modal to the browser', async () => {
    await form(area(`<flux-modal aria-label="Edit">${markup('input')}</flux-modal>`));
    $('flux-modal').show();
    const event = new MouseEvent('contextmenu', { bubbles: true, composed: true, cancelable: true });
    $('#c >>> input').dispatchEvent(event);
    expect([event.defaultPrevented, $('#menu').matches(':state(open)')]).to.eql([false, false]);
  });

  it('does not take a slow drag for a long press', async () => {
    await form(area('<p id="dragged">A</p>') + area('<p id="held">B</p>', 'other'));
    const touch = (target, name, clientX) =>
      $(target).dispatchEvent(new PointerEvent(name, { bubbles: true, pointerType: 'touch', clientX }));
    let opened = 0;
    $('#menu').addEventListener('toggle', () => opened++);
    touch('#dragged', 'pointerdown', 20);
    touch('#dragged', 'pointermove', 60);
    touch('#held', 'pointerdown', 20);
    touch('#held', 'pointermove', 23);
    await until(() => $('#other').matches(':state(open)'));
    expect(opened).to.equal(0);
  });
});

describe('an invalid control', () => {
  const input = '<flux-input id="c" name="n" label="Inner" required></flux-input>';
  const places = {
    'a closed drawer': `<flux-sidebar collapsible breakpoint="9999">${input}</flux-sidebar>`,
    'a submenu': dropdown(submenu(input)),
    'a closed first pane': `<flux-split-panel collapsible value="0"><div slot="start">${input}</div></flux-split-panel>`,
    'a closed second pane': `<flux-split-panel value="100"><div slot="end">${input}</div></flux-split-panel>`,
  };
  for (const [name, content] of Object.entries(places)) {
    it(`is shown and focused in ${name}`, async () => {
      await form(content);
      $('form').requestSubmit();
      await settled();
      expect(focused()).to.equal('c');
    });
  }
});
