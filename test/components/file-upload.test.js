import * as stories from '../../stories/file-upload.stories.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  formBody,
  listen,
  press,
  settled,
  until,
} from '../support/index.js';
import { dragFiles, paste } from '../support/gestures.js';

const file = (name, type = '', size = 3) => new File(['x'.repeat(size)], name, { type });
const upload = (attributes = '') =>
  fixture(`<form><flux-file-upload id="c" name="n" label="Files" ${attributes}></flux-file-upload></form>`);
const names = () => [...$('#c').files].map(({ name }) => name);
const drop = (...files) => dragFiles('#c', 'drop', files);

async function choose(...files) {
  const data = new DataTransfer();
  for (const each of files) data.items.add(each);
  $('#c >>> input').files = data.files;
  for (const type of ['input', 'change'])
    $('#c >>> input').dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  await settled();
}

describe('flux-file-upload', () => {
  checkStories(stories);

  it('opens the dialog by a click, Enter and Space, with its filter, and submits nothing', async () => {
    await upload('accept=".csv,image/*" multiple');
    const opened = [];
    $('#c >>> input').addEventListener('click', (event) => {
      event.preventDefault();
      opened.push([event.target.accept, event.target.multiple]);
    });
    const heard = listen($('form'), 'submit');
    await click('#c >>> .area');
    await press('Enter', ' ');
    expect([opened, heard]).to.eql([Array(3).fill(['.csv,image/*', true]), []]);
    expect(await accessible('#c')).to.include({ role: 'button', name: 'Files' });
  });

  it('takes the same file again after the page has removed it, chosen or dropped', async () => {
    await upload();
    const heard = listen($('form'), 'input', 'change');
    const same = file('a.txt');
    for (const give of [choose, choose, drop, drop]) {
      await give(same);
      expect(formBody()).to.equal('n=file(a.txt)');
      $('#c').value = '';
      expect(names()).to.eql([]);
    }
    expect(heard).to.eql(Array(4).fill(['input', 'change']).flat());
  });

  it('holds drops to accept, size and number, names each refused file, and keeps the others', async () => {
    await upload('accept=".csv,image/*" max-size="1KB" max-files="2" multiple list');
    const reasons = [];
    $('#c').addEventListener('refuse', ({ detail }) => reasons.push(detail.reason));
    await drop(file('DATA.CSV'));
    await drop(file('<b>.pdf', 'application/pdf'), file('big.png', 'image/png', 1025), file('b.csv'), file('c.csv'));
    expect([names(), reasons]).to.eql([
      ['DATA.CSV', 'b.csv'],
      ['type', 'size', 'count'],
    ]);
    expect($$('#c >>> .refusals > *').map((each) => each.textContent)).to.eql([
      '<b>.pdf is not an accepted type of file.',
      'big.png is larger than 1 KB.',
      'c.csv was not added. The limit is 2.',
    ]);
    await expectAccessible();
  });

  it('never holds two without multiple', async () => {
    await upload();
    await drop(file('a'));
    expect(names()).to.eql(['a']);
    await drop(file('b'), file('c'));
    expect(names()).to.eql(['b']);
  });

  it('is required until it has a file, which a cancelled dialog leaves and a reset takes', async () => {
    await upload('required list');
    expect([$('form').checkValidity(), $('#c').validity.valueMissing]).to.eql([false, true]);
    await drop(file('a'));
    $('#c >>> input').dispatchEvent(new Event('cancel'));
    await choose();
    expect([$('form').checkValidity(), formBody(), $$('#c >>> li').length]).to.eql([true, 'n=file(a)', 1]);
    $('form').reset();
    expect([$('form').checkValidity(), formBody()]).to.eql([false, 'n=file()']);
  });

  it('lists its files with previews, and removes one', async () => {
    await upload('multiple list');
    const picture = new File(['<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'], 'a.svg', {
      type: 'image/svg+xml',
    });
    await drop(picture, file('b.txt', '', 1536));
    await until(() => $('#c >>> flux-file-item >>> img').naturalWidth);
    expect($$('#c >>> flux-file-item >>> [part=text]')[1].textContent).to.equal('1.5 KB');
    expect(await accessible('#c >>> flux-file-item-remove')).to.include({ name: 'Remove a.svg' });
    const heard = listen($('form'), 'remove', 'input', 'change');
    await click('#c >>> flux-file-item-remove');
    expect([formBody(), heard, document.activeElement.id]).to.eql([
      'n=file(b.txt)',
      ['remove', 'input', 'change'],
      'c',
    ]);
  });

  it('takes a paste while it has the focus', async () => {
    await upload();
    await paste('form', [file('early')]);
    expect(names()).to.eql([]);
    $('#c').focus();
    await paste('form', [file('shot.png')]);
    expect(names()).to.eql(['shot.png']);
  });

  it('shows that files are held over it, and takes and posts none while disabled', async () => {
    await upload();
    await dragFiles('#c', 'dragenter', [file('a')]);
    expect($('#c').matches('[data-dragging]:state(dragging)')).to.be.true;
    await dragFiles('#c', 'dragleave', [file('a')]);
    expect($('#c').matches('[data-dragging]')).to.be.false;
    $('#c').disabled = true;
    expect(await drop(file('a')), 'the browser must not open the file').to.be.false;
    expect([names(), formBody()]).to.eql([[], '']);
  });

  it('shows progress while it is loading', async () => {
    await fixture(stories.Inline.markup);
    $('flux-file-upload').toggleAttribute('data-loading');
    $('flux-file-upload').progress = 42;
    await settled();
    expect($('flux-file-upload-dropzone >>> [role=progressbar]').ariaValueNow).to.equal('42');
    expect(getComputedStyle($('flux-file-upload-dropzone')).getPropertyValue('--flux-file-upload-progress')).to.equal(
      '42%',
    );
  });

  it('passes over an entry of accept that is no extension and no type, as the dialog does', async () => {
    const taken = { '*': ['a.pdf'], '*.pdf': ['a.pdf'], pdf: ['a.pdf'], '*, .png': [] };
    for (const [accept, expected] of Object.entries(taken)) {
      await upload(`accept="${accept}"`);
      await choose(file('a.pdf', 'application/pdf'));
      expect(names(), accept).to.eql(expected);
    }
  });
});
