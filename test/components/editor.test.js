import * as stories from '../../stories/editor.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  formBody,
  listen,
  press,
  settled,
  type,
  until,
} from '../support/index.js';
import { paste } from '../support/gestures.js';

const text = () => $('#c >>> #control');
const value = () => $('#c').value;
const item = (name) => `#c >>> flux-editor-toolbar >>> flux-editor-${name}`;

async function focusEnd() {
  $('#c').focus();
  $('#c').editor.commands.setTextSelection($('#c').editor.state.doc.content.size - 1);
  await settled();
}

async function editor(attributes = '', html = '') {
  await fixture(
    `<form><input id="before" aria-label="Before"><flux-editor id="c" name="n" label="Text" ${attributes}></flux-editor><input aria-label="After"></form>`,
  );
  $('#c').value = html;
  await until(() => $('#c').editor);
  await focusEnd();
}

describe('flux-editor', () => {
  checkStories(stories);

  it('is empty, and blocks a submit, when all is deleted', async () => {
    await editor('required');
    await type('Hi');
    expect(formBody()).to.equal('n=<p>Hi</p>');
    await press('Backspace', 'Backspace');
    await until(() => value() === '');
    expect($('form').checkValidity()).to.be.false;
  });

  it('posts an untouched document as it was given, also after an undo', async () => {
    const given = '<div class="x"><p>One <abbr title="t">two</abbr></p>\n<video src="data:image/png,"></video></div>';
    await editor('', given);
    const heard = listen($('form'), 'input', 'change');
    await press('ArrowLeft', 'Tab');
    expect([value(), heard]).to.eql([given, []]);
    await focusEnd();
    await type('!');
    expect(value()).to.equal('<p>One two!</p>');
    await press('Control+z');
    expect(value()).to.equal(given);
  });

  it('has a document that shows as nothing again after an undo, but not after its text is deleted', async () => {
    const given = '<p><img src="data:image/png," alt="Plan"></p>';
    await editor('', given);
    await type('!');
    await press('Control+z');
    expect(value()).to.equal(given);
    await type('!');
    await press('Backspace');
    await until(() => value() === '');
  });

  it('cannot undo its way back to a document that a script has replaced', async () => {
    await editor('', '<p>Old</p>');
    await type('er');
    $('#c').value = '<p>New</p>';
    await settled();
    await press('Control+z', 'Control+z');
    expect([value(), text().textContent]).to.eql(['<p>New</p>', 'New']);
  });

  it('keeps the text and the caret while a slow model sends each value back', async () => {
    await editor('', '<p>ad</p>');
    $('#c').editor.commands.setTextSelection(2);
    const sent = [];
    $('#c').addEventListener('input', () => sent.push(value()));
    await type('12');
    for (const key of '345') {
      $('#c').value = sent.shift();
      await settled();
      await type(key);
    }
    expect(value()).to.equal('<p>a12345d</p>');
  });

  it('keeps its document and history through a move, and takes a value while it is off the page', async () => {
    await editor();
    await type('a');
    const element = $('#c');
    $('form').append(element);
    await focusEnd();
    await type('b');
    expect(value()).to.equal('<p>ab</p>');
    element.remove();
    element.value = '<p>c</p>';
    await settled();
    $('form').append(element);
    await until(() => text().textContent === 'c');
  });

  it('turns typed Markdown into formats', async () => {
    await editor();
    for (const line of ['## Title', '**b** *i* ~~s~~ `c` x', '- one', '', '1. two', '', '> q', '']) {
      if (line) await type(line);
      await press('Enter');
    }
    await type('---');
    expect(value()).to.include(
      '<h2>Title</h2><p><strong>b</strong> <em>i</em> <s>s</s> <code>c</code> x</p><ul><li><p>one</p></li></ul>' +
        '<ol><li><p>two</p></li></ol><blockquote><p>q</p></blockquote><hr>',
    );
  });

  it('has the shortcuts', async () => {
    await editor();
    // prettier-ignore
    const shortcuts = {
    b: 'strong', i: 'em', u: 'u', e: 'code', 'Shift+x': 's', 'Shift+h': 'mark', 'Shift+8': 'ul', 'Shift+7': 'ol',
    'Shift+b': 'blockquote', 'Shift+r': '[style*=right]', 'Alt+2': 'h2',
  };
    for (const [keys, selector] of Object.entries(shortcuts)) {
      $('#c').value = '<p>x</p>';
      $('#c').editor.commands.setTextSelection({ from: 1, to: 2 });
      // The browser keeps some of these for itself when a driver presses them.
      const key = keys.at(-1);
      const [shiftKey, altKey] = [keys.includes('Shift'), keys.includes('Alt')];
      const shown = shiftKey ? ({ 8: '*', 7: '&' }[key] ?? key.toUpperCase()) : key;
      const keyCode = key.toUpperCase().charCodeAt(0);
      text().dispatchEvent(
        new KeyboardEvent('keydown', {
          key: shown,
          keyCode,
          ctrlKey: true,
          shiftKey,
          altKey,
          bubbles: true,
          cancelable: true,
        }),
      );
      expect(text().querySelector(selector), keys).to.exist;
    }
  });

  it('formats by each button, and shows which are on', async () => {
    // prettier-ignore
    const items = {
    bold: 'strong', italic: 'em', strike: 's', underline: 'u', bullet: 'ul', ordered: 'ol', blockquote: 'blockquote',
    subscript: 'sub', superscript: 'sup', highlight: 'mark', code: 'code',
  };
    await editor(`toolbar="${Object.keys(items).join(' ')} ~ undo redo"`, '<p>x</p>');
    for (const [name, tag] of Object.entries(items)) {
      $('#c').editor.commands.setTextSelection({ from: 1, to: 2 });
      await click(item(name));
      expect([value().includes(`<${tag}>`), $(`${item(name)} >>> #control`).ariaPressed], name).to.eql([true, 'true']);
      await click(item('undo'));
      expect(value()).to.equal('<p>x</p>');
    }
    await click(item('redo'));
    expect(value()).to.include('<code>');
  });

  it('sets headings and alignment from menus, and returns to the text', async () => {
    await editor('', '<p>x</p>');
    const heard = listen($('form'), 'input');
    for (const [name, at] of [
      ['heading', 2],
      ['align', 1],
    ]) {
      await click(`${item(name)} >>> flux-editor-button`);
      await click($$(`${item(name)} >>> flux-menu-radio`)[at]);
      await until(() => text().matches(':focus'));
    }
    expect([value(), heard.length]).to.eql(['<h2 style="text-align: center;">x</h2>', 2]);
  });

  it('has the rows of a menu for a click that no pointer or focus came before', async () => {
    await editor('', '<h2>x</h2>');
    $(`${item('heading')} >>> flux-editor-button`).click();
    await settled();
    const rows = $$(`${item('heading')} >>> flux-menu-radio`);
    expect(rows.map((row) => row.checked)).to.eql([false, false, true, false]);
    expect(rows[0].matches(':focus')).to.equal(true);
  });

  for (const isSlotted of [false, true]) {
    it(`shows a separator only between two items of one row${isSlotted ? ', also among its children' : ''}`, async () => {
      const names = 'heading separator bold italic separator bullet separator link separator align'.split(' ');
      const children = names.map((name) => `<flux-editor-${name}></flux-editor-${name}>`).join('');
      const toolbar = `<flux-editor-toolbar items="${names.join(' ')}">${isSlotted ? children : ''}</flux-editor-toolbar>`;
      await fixture(`<flux-editor id="c" label="Text">${toolbar}</flux-editor>`);
      const items = [...$(isSlotted ? 'flux-editor-toolbar' : 'flux-editor-toolbar >>> div').children];
      const boxAt = (at) => items[at].getBoundingClientRect();
      const isRight = (each, at) =>
        names[at] !== 'separator' ||
        each.checkVisibility({ visibilityProperty: true }) === boxAt(at + 1).top < boxAt(at - 1).bottom;
      const widths = Array.from({ length: 12 }, (_, step) => 140 + step * 9);
      for (const width of [...widths, ...widths.toReversed(), 500]) {
        $('#c').style.width = `${width}px`;
        await until(() => items.every(isRight));
      }
    });
  }

  it('keeps the cells of a table apart while it has no tables', async () => {
    const table = '<table><tr><th>a</th><th>b</th></tr><tr><td>1</td><td>2</td></tr></table>';
    await editor('', table);
    await type('x');
    expect(value()).to.equal('<p>a b</p><p>1 2x</p>');
    await editor();
    await paste('#c >>> #control', { 'text/html': table });
    expect(value()).to.equal('<p>a b</p><p>1 2</p>');
  });

  it('keeps other blocks that it does not know on lines of their own', async () => {
    await editor();
    await paste('#c >>> #control', { 'text/html': '<details><summary>a</summary>b</details><dl><dt>c<dt>d</dl>' });
    expect(value()).to.equal('<p>a</p><p>b</p><p>c</p><p>d</p>');
  });

  it('pastes a table as it is once tables are on', async () => {
    document.addEventListener('flux:editor', ({ detail }) => detail.enableExtension('table'), { once: true });
    await editor();
    await paste('#c >>> #control', {
      'text/html': '<table><tr><td>a</td><td>b</td></tr><tr><td>1</td><td>2</td></tr></table>',
    });
    const rows = [...text().querySelectorAll('tr')].map((row) => [...row.cells].map((cell) => cell.textContent).join());
    expect(rows).to.eql(['a,b', '1,2']);
  });

  it('has a toolbar that is one tab stop, with arrows', async () => {
    await editor();
    await press('Shift+Tab', 'ArrowRight', 'Enter');
    await type('x');
    expect(value()).to.equal('<p><strong>x</strong></p>');
    await press('Shift+Tab', 'Shift+Tab');
    expect(document.activeElement.id).to.equal('before');
  });

  it('runs nothing that comes by value or by paste, and writes none of it', async () => {
    const hostile =
      '<p onclick="window.ran=1"><a href=" java\tscript:window.ran=1">a</a><img src="x" onerror="window.ran=1"></p><script>window.ran=1</script>';
    await editor('', hostile);
    await type('b');
    expect(value()).to.equal('<p>ab</p>');
    await press('Backspace');
    await until(() => value() === '<p>a</p>');
    await paste('#c >>> #control', { 'text/html': hostile });
    expect([value(), text().querySelector('a,img,script'), window.ran]).to.eql(['<p>aa</p>', null, undefined]);
  });

  it('refuses a script in the link box, and makes a bare address an https link', async () => {
    await editor('', '<p>x</p>');
    $('#c').editor.commands.selectAll();
    await click(`${item('link')} >>> flux-editor-button`);
    const box = () => $(`${item('link')} >>> flux-input`);
    await until(() => box().matches(':focus'));
    await type('javascript:alert(1)');
    await press('Enter');
    expect([value(), box().error]).to.eql(['<p>x</p>', 'Enter a web or email address.']);
    await expectAccessible();
    box().select();
    await type('example.com/a');
    await press('Enter');
    expect([value(), text().matches(':focus')]).to.eql(['<p><a href="https://example.com/a">x</a></p>', true]);
    await click(`${item('link')} >>> flux-editor-button`);
    await click($$(`${item('link')} >>> flux-button`)[1]);
    expect(value()).to.equal('<p>x</p>');
  });

  it('leaves the direction marks of a copied address out of the link', async () => {
    await editor('', '<p>x</p>');
    $('#c').editor.commands.selectAll();
    await click(`${item('link')} >>> flux-editor-button`);
    const box = () => $(`${item('link')} >>> flux-input`);
    await until(() => box().matches(':focus'));
    box().value = '\u202aann@example.com\u202c';
    await press('Enter');
    expect(value()).to.equal('<p><a href="mailto:ann@example.com">x</a></p>');
  });

  const wordItem = (level, sign, words) =>
    `<p class=MsoListParagraph style='text-indent:-.25in;mso-list:l0 level${level} lfo1'><![if !supportLists]><span style='font-family:Symbol'><span style='mso-list:Ignore'>${sign}<span>&nbsp;</span></span></span><![endif]>${words}<o:p></o:p></p>`;
  const pastes = {
    Word: [
      `<style>p{color:red}</style><h1>T</h1>${wordItem(1, '·', 'a')}${wordItem(2, '1.', '<b>b</b>')}${wordItem(1, '·', 'c')}`,
      '<h1>T</h1><ul><li><p>a</p><ol><li><p><strong>b</strong></p></li></ol></li><li><p>c</p></li></ul>',
    ],
    'Google Docs': [
      '<b style="font-weight:normal" id="docs-internal-guid-1"><p dir="ltr"><span style="font-weight:400;color:#f00">a </span><span style="font-weight:700">b</span></p><ul><li style="list-style-type:disc"><p><span style="font-style:italic">c</span></p></li></ul></b>',
      '<p>a <strong>b</strong></p><ul><li><p><em>c</em></p></li></ul>',
    ],
    'a web page': [
      '<h2 style="font-weight:700;text-align:center" class="big">T</h2><p style="color:red"><a class="x" target="_blank" style="text-decoration:underline" href="https://example.com/">l</a></p>',
      '<h2>T</h2><p><a href="https://example.com/">l</a></p>',
    ],
  };
  for (const [source, [pasted, expected]] of Object.entries(pastes)) {
    it(`keeps the structure of a paste from ${source}, and none of its styles`, async () => {
      await editor();
      await paste('#c >>> #control', { 'text/html': pasted });
      expect(value()).to.equal(expected);
    });
  }

  it('lets the page change the extensions', async () => {
    let made;
    const setUp = ({ detail }) => {
      detail.enableExtension('table');
      detail.disableExtension('bold');
      detail.init((context) => (made = context.editor));
    };
    document.addEventListener('flux:editor', setUp, { once: true });
    await editor('', '<table><tr><td><b>a</b></td></tr></table>');
    expect([made === $('#c').editor, !!text().querySelector('td'), text().querySelector('strong')]).to.eql([
      true,
      true,
      null,
    ]);
  });

  it('cannot be edited while it is read-only, and keeps the focus', async () => {
    await editor('', '<p>x</p>');
    $('#c').readOnly = true;
    await settled();
    await type('y');
    await click(item('bold'));
    $('#c').readOnly = false;
    await focusEnd();
    await type('z');
    expect(value()).to.equal('<p>xz</p>');
  });
});
