import { registerTranslations } from 'flux-elements';
import * as stories from '../../stories/select.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  formBody,
  likeNative,
  listen,
  press,
  settled,
  type,
  until,
} from '../support/index.js';

const option = (value, text = value, more = '') =>
  `<flux-select-option value="${value}" ${more}>${text}</flux-select-option>`;
const select = (attributes, content) =>
  fixture(`<form><flux-select id="c" name="n" label="Pick" ${attributes}>${content}</flux-select></form>`);
const rows = () => [...$$('#c >>> [role=option]'), ...$$('[role=option]')].filter((row) => row.checkVisibility());
const shown = () => rows().map((row) => row.label || row.textContent);
const active = () => $('#c').shadowRoot.activeElement.ariaActiveDescendantElement;
const open = () => click('#c >>> .box');

function display() {
  const control = $('#c >>> #control');
  return control.selectedOptions ? control.selectedOptions[0]?.text : (control.value ?? control.textContent);
}

describe('flux-select', () => {
  checkStories(stories);

  const plain = `<form id="f"><flux-select id="s" name="n" required>
    <option value="" disabled selected>Choose</option><optgroup label="G"><option> Two  words </option></optgroup>
    <optgroup label="Off" disabled><option value="x">X</option></optgroup></flux-select></form>`;

  likeNative('takes plain options and groups', plain, async ({ s, f, note }) => {
    note(s.value, formBody(f), s.validity.valueMissing, s.type);
    s.focus();
    await press('End');
  });

  likeNative('falls back when the page replaces the option that the user chose', plain, async ({ s, f, note }) => {
    s.focus();
    await press('End');
    s.innerHTML = '<option>Bonn</option><option>Kiel</option>';
    await settled();
    note(s.value, formBody(f));
    await press('End');
    s.insertAdjacentHTML('beforeend', '<option selected>Ulm</option>');
  });

  for (const variant of ['default', 'listbox', 'combobox']) {
    describe(variant, () => {
      it('keeps a value until its option arrives, and says nothing', async () => {
        await select(`variant="${variant}" placeholder="Choose" required`, option('a'));
        const heard = listen($('form'), 'input', 'change');
        $('#c').value = 7;
        await settled();
        expect([$('#c').value, formBody(), $('form').checkValidity()]).to.eql(['7', 'n=', false]);
        $('#c').insertAdjacentHTML('beforeend', option(7, 'Seven'));
        expect(formBody()).to.equal('n=7');
        await settled();
        expect([display(), heard]).to.eql(['Seven', []]);
        $('#c').lastChild.firstChild.data = 'Sieben';
        await settled();
        expect(display()).to.equal('Sieben');
      });

      it('tells options that share a value apart', async () => {
        await select(`variant="${variant}"`, option(1, 'First') + option(1, 'Second', 'selected'));
        expect([display(), formBody(), $('#c').selectedIndex]).to.eql(['Second', 'n=1', 1]);
      });
    });
  }

  it('posts empty, zero and spaced values unchanged, in the order of the list', async () => {
    const options = option('', 'Empty') + option(0) + option(' two  words');
    await select('variant="listbox" multiple', options);
    await open();
    for (const row of rows().reverse()) await click(row);
    expect([$('#c').value, formBody(), display()]).to.eql([
      ['', '0', ' two  words'],
      'n=&n=0&n= two  words',
      '3 selected',
    ]);
    await click(rows()[1]);
    expect(rows().map((row) => row.ariaSelected)).to.eql(['true', 'false', 'true']);
  });

  it('shows plain options in a listbox', async () => {
    await select(
      'variant="listbox" searchable',
      '<option>Oslo</option><optgroup label="South"><option value="r">Rome</option></optgroup>',
    );
    await open();
    expect(shown()).to.eql(['Oslo', 'Rome']);
    await expectAccessible();
    await type('ro');
    await click(rows()[0]);
    expect([formBody(), display()]).to.eql(['n=r', 'Rome']);
  });

  it('searches from the first letter typed on the closed box, with no edit and no blur', async () => {
    await select(
      'variant="listbox" searchable',
      `<flux-select-group label="G">${option('Peru')}</flux-select-group>${option('Romania')}${option('Oman')}`,
    );
    const heard = [listen($('form'), 'input', 'change'), listen($('#c'), 'blur')];
    $('#c').focus();
    await type('oman');
    expect([shown(), active().value, heard]).to.eql([['Romania', 'Oman'], 'Oman', [[], []]]);
    expect($('flux-select-group').checkVisibility()).to.be.false;
    await press('Enter');
    expect([formBody(), $('#c').query, heard]).to.eql(['n=Oman', '', [['input', 'change'], []]]);
  });

  it('clears the query after each choice, or with clear="close" keeps it', async () => {
    for (const [clear, query] of [
      ['select', ''],
      ['close', 'b'],
    ]) {
      await select(`variant="listbox" searchable multiple clear="${clear}"`, option('a') + option('b'));
      await open();
      await press('b', 'Enter');
      expect([$('#c >>> input').value, active().value, formBody()]).to.eql([query, 'b', 'n=b']);
    }
  });

  it('is cleared by its button or by Backspace', async () => {
    for (const clear of [() => click('#c >>> [part=clear]'), () => press('Backspace')]) {
      await select('variant="listbox" clearable value="a" placeholder="None"', option('a'));
      const heard = listen($('form'), 'input', 'change');
      $('#c').focus();
      await clear();
      expect([formBody(), display(), heard, shown(), focused()]).to.eql(['n=', 'None', ['input', 'change'], [], 'c']);
    }
  });

  it('returns a combobox to its choice when the user leaves, and clears it when the text is deleted', async () => {
    await select('variant="combobox" value="a"', option('a', 'Alpha') + option('b', 'Beta'));
    await click('#c >>> input');
    expect(shown()).to.eql(['Alpha', 'Beta']);
    await type('be');
    expect(shown()).to.eql(['Beta']);
    await press('Escape');
    expect([display(), formBody()]).to.eql(['Alpha', 'n=a']);
    await click('#c >>> input');
    await press('Backspace', 'Tab');
    expect([display(), formBody()]).to.eql(['', 'n=']);
  });

  it('leaves the search to a server, and keeps a choice that its results no longer have', async () => {
    const parts = `<flux-select-search></flux-select-search><flux-select-option-empty when-loading="Wait">None</flux-select-option-empty>`;
    await select('variant="listbox" filter="false"', parts);
    const queries = [];
    $('flux-select-search').addEventListener('input', ({ target }) => queries.push(target.value));
    const status = () => $('#c >>> [role=status]').textContent;
    await open();
    await type('ny');
    expect(status()).to.equal('None');
    $('flux-select-search').setAttribute('data-loading', '');
    await settled();
    expect(status()).to.equal('Wait');
    $('#c').insertAdjacentHTML('beforeend', option(1, 'New York'));
    await settled();
    await press('Enter');
    $('flux-select-option').remove();
    await settled();
    expect([queries, formBody(), display()]).to.eql([['n', 'ny', ''], 'n=1', 'New York']);
  });

  it('offers to create what is not there', async () => {
    await select(
      'variant="combobox"',
      `${option('Blue')}<flux-select-option-create min-length="2"> </flux-select-option-create>`,
    );
    const create = $('flux-select-option-create');
    $('#c').addEventListener('create', ({ detail }) => {
      create.insertAdjacentHTML('beforebegin', option('new', detail));
      $('#c').value = 'new';
    });
    await click('#c >>> input');
    const offered = [];
    for (const letter of 'blues') {
      await press(letter);
      offered.push(create.checkVisibility());
    }
    expect(offered).to.eql([false, true, true, false, true]);
    expect(create.shadowRoot.querySelector('.text').innerText).to.equal('Create “blues”');
    await press('Enter');
    expect([formBody(), display()]).to.eql(['n=new', 'blues']);
  });

  it('opens from a trigger of the page’s own, and returns the focus to it', async () => {
    for (const tag of ['button', 'flux-button']) {
      await select(
        'variant="listbox" required',
        `<${tag} slot="trigger" id="t" type="button" style="background: none">Open</${tag}>${option('a')}${option('b')}`,
      );
      await click('#t');
      await expectAccessible();
      await press('ArrowDown', 'Enter');
      expect([formBody(), focused(), shown()]).to.eql(['n=b', 't', []]);
      await press(' ');
      expect(shown()).to.eql(['a', 'b']);
    }
  });

  it('takes settings from a flux-select-button', async () => {
    await select(
      'variant="listbox"',
      `<flux-select-button slot="button" placeholder="Own" size="sm"></flux-select-button>`,
    );
    expect([display(), $('#c >>> .box').offsetHeight]).to.eql(['Own', 32]);
  });

  it('closes alone in a modal, and leaves the modal’s listeners silent', async () => {
    await fixture(`<flux-modal show aria-label="M"><flux-select id="c" label="Pick" variant="listbox" searchable multiple>
      ${option('a')}${option('b')}</flux-select></flux-modal>`);
    const heard = listen($('flux-modal'), 'beforetoggle', 'toggle', 'cancel', 'close', 'input', 'change');
    await open();
    await click(rows()[1]);
    await press('Escape');
    expect([$('#c').value, shown(), focused(), heard]).to.eql([['b'], [], 'c', []]);
    await press('Escape');
    await until(() => heard.includes('close'));
  });

  it('lines its list up with the start of the box in right-to-left text', async () => {
    await select(
      'variant="listbox" dir="rtl" style="width: 100px; margin: auto"',
      option('a', 'A label that is wider than the box'),
    );
    await open();
    await until(() => $('#c >>> [data-side]'));
    const [box, list] = $$('#c >>> .box,#options').map((each) => each.getBoundingClientRect());
    expect(list.right).to.be.closeTo(box.right, 1);
    expect(list.left).to.be.below(box.left);
  });

  it('keeps its query and its place while the page replaces the options', async () => {
    const options = option('ab') + option('ac') + option('b');
    await select('variant="listbox" searchable', options);
    await open();
    await press('a', 'ArrowDown');
    $('#c').innerHTML = option('aa') + options;
    await settled();
    expect([$('#c').query, shown(), active().value]).to.eql(['a', ['aa', 'ab', 'ac'], 'ac']);
  });

  it('follows multiple and its value attribute in the same tick', async () => {
    await select('variant="listbox"', option('a', 'a', 'selected') + option('b', 'b', 'selected'));
    $('#c').multiple = true;
    expect(formBody()).to.equal('n=a&n=b');
    $('#c').defaultValue = ['a'];
    expect(formBody()).to.equal('n=a');
  });

  it('closes when it is disabled', async () => {
    await select('variant="listbox"', option('a'));
    await open();
    $('#c').disabled = true;
    await settled();
    expect([shown(), $('#c >>> [popover]')]).to.eql([[], null]);
  });

  it('gives an option its role back after a morph', async () => {
    await select('variant="listbox"', option('a'));
    await open();
    for (const name of ['role', 'aria-selected']) $('flux-select-option').removeAttribute(name);
    await settled();
    expect([$('flux-select-option').role, $('flux-select-option').ariaSelected]).to.eql(['option', 'false']);
  });

  it('says that nothing matches in the language of the page', async () => {
    registerTranslations('fr', { noResults: 'Rien' });
    await select('variant="combobox" lang="fr"', '');
    await open();
    expect($('#c >>> [role=status]').textContent).to.equal('Rien');
  });

  describe('with thousands of options', () => {
    const many = (count) =>
      Array.from({ length: count }, (_, at) => option(at, `Item ${at}`, at % 7 ? '' : 'description="More"')).join('');

    function inView() {
      const { top, bottom } = $('#c >>> #list').getBoundingClientRect();
      return rows().filter(
        (row) => row.getBoundingClientRect().top >= top && row.getBoundingClientRect().bottom <= bottom,
      );
    }

    it('renders only those near the choice, and reaches any by keys or search', async () => {
      await select('variant="listbox" searchable value="2500"', many(3000));
      const rendered = () => $$('flux-select-option').filter((each) => each.shadowRoot).length;
      // The pointer may be resting on it, which renders the first few.
      expect(rendered()).to.be.at.most(8);
      await open();
      await until(() => inView().includes(active()));
      expect([active().value, active().ariaPosInSet, active().ariaSetSize]).to.eql(['2500', '2501', '3000']);
      expect(rendered()).to.be.below(150);
      await press('PageDown', 'PageDown', 'PageDown', 'PageDown');
      expect([active().value, inView().includes(active())]).to.eql(['2540', true]);
      await type('item 17');
      expect([active().value, inView().includes(active())]).to.eql(['17', true]);
    });

    it('fills the view wherever it is scrolled, with no jump', async () => {
      await select('variant="listbox"', many(3000));
      await open();
      const list = $('#c >>> #list');
      list.scrollTop = list.scrollHeight / 2;
      await until(() => inView().length > 5);
      expect(+inView()[0].value).to.be.within(1400, 1600);
      for (let step = 0; step < 20; step++) {
        const [row] = inView();
        const { top } = row.getBoundingClientRect();
        list.scrollTop -= 100;
        await new Promise((resolve) => list.addEventListener('scroll', resolve, { once: true }));
        expect(row.getBoundingClientRect().top).to.be.closeTo(top + 100, 1.5);
      }
      list.scrollTop = list.scrollHeight;
      await until(() => inView().at(-1).value === '2999');
    });

    it('posts them all when they arrive one by one, each of them chosen', async () => {
      await select('variant="listbox" multiple', '');
      const values = Array.from({ length: 1000 }, (_, at) => String(at));
      $('#c').value = values;
      for (const value of values) $('#c').insertAdjacentHTML('beforeend', option(value));
      await $('#c').updateComplete;
      expect(new FormData($('form')).getAll('n')).to.eql(values);
    });

    it('shows a list of a few hundred whole', async () => {
      await select('variant="listbox" value="200"', many(250));
      await open();
      await until(() => rows().length === 250);
      await until(() => inView().includes(active()));
    });

    it('has the choice in view where there is little room for the list', async () => {
      await select('variant="listbox" value="30"', many(50));
      $('#c >>> .box').style.height = `${innerHeight - 200}px`;
      await open();
      await until(() => $('#c >>> #options').offsetHeight < 200 && inView().includes(active()));
    });
  });
});
