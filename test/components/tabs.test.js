import * as stories from '../../stories/tabs.stories.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  expect,
  fixture,
  focused,
  listen,
  press,
  settled,
  until,
  warnings,
} from '../support/index.js';

const group = (strip = '', attributes = '') => `
  <flux-tab-group ${attributes}>
    <flux-tabs ${strip}>
      <flux-tab id="a" name="a">A</flux-tab>
      <flux-tab id="b" name="b" disabled>B</flux-tab>
      <span><flux-tab id="c" name="c">C</flux-tab></span>
      <flux-tab id="d" name="d">D</flux-tab>
      <flux-tab id="add" action>Add</flux-tab>
    </flux-tabs>
    ${[...'abcd'].map((name) => `<flux-tab-panel id="panel-${name}" name="${name}"><p>Panel ${name}</p></flux-tab-panel>`).join('')}
  </flux-tab-group>`;
const shown = () =>
  $$('flux-tab-panel p')
    .filter((each) => each.checkVisibility())
    .map((each) => each.textContent)
    .join();

describe('flux-tabs', () => {
  checkStories(stories);

  it('selects the first tab, and another on a click, with one input and one change', async () => {
    const heard = listen(await fixture(group()), 'input', 'change');
    expect([$('flux-tabs').value, shown()]).to.eql(['a', 'Panel a']);
    await click('#c');
    await click('#c');
    await click('#add');
    expect([$('flux-tabs').value, shown(), heard]).to.eql(['c', 'Panel c', ['input', 'change']]);
  });

  it('has the roles and names of the pattern', async () => {
    await fixture(group());
    expect(await accessible('#a')).to.include({ role: 'tab', name: 'A' });
    expect(await accessible('#add')).to.include({ role: 'button', name: 'Add' });
    expect(await accessible('#panel-a >>> div')).to.include({ role: 'tabpanel', name: 'A' });
    expect($$('flux-tab >>> [aria-selected=true]')).to.have.length(1);
  });

  it('moves by arrows, Home and End, past a disabled tab, and is one tab stop', async () => {
    await fixture(group());
    $('flux-tabs').focus();
    const visited = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'End', 'Home', 'Tab', 'Tab']) {
      await press(key);
      visited.push(focused());
    }
    expect(visited).to.eql(['c', 'd', 'a', 'd', 'a', 'd', 'a', 'add', 'panel-a']);
  });

  it('moves the way the key points in right-to-left text', async () => {
    await fixture(`<div dir="rtl">${group()}</div>`);
    $('#a').focus();
    await press('ArrowLeft');
    expect(focused()).to.equal('c');
  });

  it('keeps a value whose tab comes later, and fires nothing for a script', async () => {
    const heard = listen(await fixture(group()), 'input', 'change');
    $('flux-tabs').value = 'late';
    $('flux-tabs').insertAdjacentHTML('beforeend', '<flux-tab name="late">Late</flux-tab>');
    $('flux-tab-group').insertAdjacentHTML('beforeend', '<flux-tab-panel name="late"><p>Late</p></flux-tab-panel>');
    await settled();
    expect([$('flux-tabs').value, shown(), heard]).to.eql(['late', 'Late', []]);
    expect($('flux-tab[name=late]').checkVisibility()).to.be.true;
  });

  it('has the value of the tab that shows when the chosen one goes, and returns to it if it comes back', async () => {
    await fixture(group());
    await click('#d');
    const tab = $('#d');
    tab.remove();
    await settled();
    expect([$('flux-tabs').value, shown()]).to.eql(['a', 'Panel a']);
    $('#add').before(tab);
    await settled();
    expect([$('flux-tabs').value, shown()]).to.eql(['d', 'Panel d']);
  });

  it('follows a changed value or selected attribute, after the user has chosen', async () => {
    await fixture(group('value="c"'));
    expect(shown()).to.equal('Panel c');
    await click('#a');
    $('flux-tabs').setAttribute('value', 'd');
    await settled();
    expect(shown()).to.equal('Panel d');
    $('#c').setAttribute('selected', '');
    await settled();
    expect(shown()).to.equal('Panel c');
  });

  it('stays when the click is cancelled', async () => {
    await fixture(group());
    $('flux-tabs').addEventListener('click', (event) => event.preventDefault());
    await click('#c');
    expect(shown()).to.equal('Panel a');
  });

  it('keeps tabs in a panel apart from the group', async () => {
    await fixture(group());
    $('#panel-a').insertAdjacentHTML(
      'beforeend',
      '<flux-tabs><flux-tab>X</flux-tab><flux-tab id="in" name="c">Y</flux-tab></flux-tabs>',
    );
    await click('#in');
    expect(shown()).to.equal('Panel a');
  });

  it('opens a findable panel that the browser reveals', async function () {
    await fixture(group('', 'findable'));
    if (!('onbeforematch' in document.body)) return expect(shown()).to.equal('Panel a');
    expect($('#panel-d >>> div').getAttribute('hidden')).to.equal('until-found');
    $('#panel-d >>> div').dispatchEvent(new Event('beforematch'));
    await settled();
    expect([$('flux-tabs').value, shown()]).to.eql(['d', 'Panel d']);
  });

  it('scrolls to the selected tab, in one row that wraps only if the page says so', async () => {
    await fixture(`<div style="width: 60px">${group('value="d"')}</div>`);
    await until(() => $('flux-tabs').scrollLeft > 0);
    await until(() => getComputedStyle($('flux-tabs')).maskImage !== 'none');
    $('flux-tabs').style.flexWrap = 'wrap';
    expect($('flux-tabs').scrollWidth).to.equal(60);
  });

  it('warns of a tab outside a strip, and still shows it', async () => {
    await fixture('<flux-tab>Alone</flux-tab>');
    await settled();
    expect(warnings()).to.eql(['<flux-tab> belongs inside a <flux-tabs>.']);
    expect($('flux-tab').checkVisibility()).to.be.true;
  });
});
