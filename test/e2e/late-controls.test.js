/* Uploads, editors and phones on whole pages: real posts, strict policies, and code that comes late. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { read } from '../../scripts/build/files.js';
import { eventually, useSite } from '../support/page.js';

const head = '<meta charset="utf-8"><script type="module" src="/dist/cdn/flux.js"></script>';
const isEngine = (url) =>
  /^\/dist\/cdn\/[^/]+-[^/]+\.js$/.test(url.pathname) &&
  /ProseMirror-|country_calling_codes/.test(read(url.pathname.slice(1)));
const posted = (page) => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));

describe('a plain form', () => {
  const site = useSite(head);

  it('posts the files that its upload lists', async () => {
    const { page } = site;
    await site.show(`<form action="/hold" method="post" enctype="multipart/form-data">
      <flux-file-upload name="files[]" label="Files" multiple list required></flux-file-upload><button>Send</button></form>`);
    for (const names of [['a', 'b'], ['c']]) {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        page.getByRole('button', { name: 'Files' }).click(),
      ]);
      await chooser.setFiles(
        names.map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(`in ${name}`) })),
      );
    }
    await page.getByRole('button', { name: 'Remove a' }).click();
    await page.getByRole('button', { name: 'Send' }).click({ noWaitAfter: true });
    const { body, headers } = await site.next();
    const files = (await new Response(body, { headers }).formData()).getAll('files[]');
    assert.deepEqual(await Promise.all(files.map(async (file) => [file.name, await file.text()])), [
      ['b', 'in b'],
      ['c', 'in c'],
    ]);
  });

  it('fetches no engine and no flag for families that it does not have', async () => {
    const fetched = [];
    site.page.on('request', (request) => fetched.push(new URL(request.url())));
    await site.show('<flux-input label="Name"></flux-input><flux-composer label="Message"></flux-composer>');
    await site.page.waitForLoadState('networkidle');
    assert.deepEqual(
      fetched.filter((url) => isEngine(url) || /flags/.test(url)),
      [],
    );
  });

  it('binds, validates and posts before the engines have come, and loses no early key', async () => {
    const { page } = site;
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(isEngine, (route) => released.then(() => route.continue()));
    await site.show(`<form><flux-editor name="text" label="Text" required></flux-editor><flux-editor name="other" value="<p>Kept</p>"></flux-editor>
      <flux-phone name="phone" label="Phone" country="CH" value="+12015550123"></flux-phone></form>`);
    assert.equal(await page.evaluate(() => document.forms[0].checkValidity()), false);
    await page.evaluate(() => {
      window.heard = [];
      document.forms[0].addEventListener('input', ({ target }) => window.heard.push(`${target.name} ${target.value}`));
      document.forms[0].other.value = '<h1>Bound</h1>';
    });
    assert.deepEqual(await posted(page), { text: '', other: '<h1>Bound</h1>', phone: '+12015550123' });
    await page.getByRole('textbox', { name: 'Phone' }).fill('079 424 24 36');
    await page.getByRole('textbox', { name: 'Text' }).click();
    await page.keyboard.type('Hi');
    release();
    await page.getByRole('heading', { name: 'Bound' }).waitFor();
    await eventually(() => posted(page), { text: '<p>Hi</p>', other: '<h1>Bound</h1>', phone: '+41794242436' });
    const heard = await page.evaluate(() => window.heard);
    assert.deepEqual(
      [heard.includes('phone +41794242436'), heard.some((each) => each.startsWith('other'))],
      [true, false],
    );
  });

  it('shows and posts what is typed in an editor whose code has failed, and goes on from there', async () => {
    const { page } = site;
    await page.route(isEngine, (route) => route.abort());
    await site.show('<form><flux-editor name="text" label="Text" value="<p>Old</p>"></flux-editor></form>');
    const text = page.getByRole('textbox', { name: 'Text' });
    await text.click();
    await page.keyboard.type('a <b>\ncx');
    await page.keyboard.press('Backspace');
    await page.keyboard.type(' ');
    await eventually(() => posted(page), { text: '<p>Old</p><p>a &lt;b&gt;</p><p>c </p>' });
    assert.equal(await text.innerText(), 'a <b>\nc ');
    await page.unroute(isEngine);
    await page.keyboard.type('d');
    await eventually(() => posted(page), { text: '<p>Old</p><p>a &lt;b&gt;</p><p>c d</p>' });
    assert.deepEqual(await text.locator('> *').allTextContents(), ['Old', 'a <b>', 'c d']);
    assert.match(page.problems.splice(0).join(), /could not load its code/);
  });

  it('puts early keys and pastes at the end of an editor, and leaves the focus where the user has gone', async () => {
    const { page } = site;
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(isEngine, (route) => released.then(() => route.continue()));
    await site.show(`<form><input aria-label="Note" value="two">
      <flux-editor name="text" label="Text" value="<p>Old</p>"></flux-editor></form>`);
    const note = page.getByRole('textbox', { name: 'Note' });
    await note.selectText();
    await page.keyboard.press('Control+c');
    await page.getByRole('textbox', { name: 'Text' }).click();
    await page.keyboard.type('er\none ');
    await page.keyboard.press('Control+v');
    await note.click();
    release();
    await eventually(() => posted(page), { text: '<p>Older</p><p>one two</p>' });
    assert.ok(await note.evaluate((input) => input.matches(':focus')));
  });
});

describe('a strict content policy with Trusted Types', () => {
  const policy =
    "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html flux-editor ProseMirrorClipboard";
  const site = useSite(head, { 'content-security-policy': policy });

  it('lets the editor load, paste and align, and the phone show its flag', async () => {
    const { page } = site;
    const refused = [];
    page.on('console', (message) => /Policy|Trusted/.test(message.text()) && refused.push(message.text()));
    await site.show(`<form><flux-editor name="text" label="Text" value='<p style="text-align: center">a</p>'></flux-editor>
      <flux-phone country="DE"></flux-phone></form>`);
    const text = page.getByRole('textbox', { name: 'Text' });
    await text.getByText('a').click();
    await text.evaluate((element) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/html', '<span style="font-weight: 700; color: red">b</span>');
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    });
    assert.match((await posted(page)).text, /^<p style="text-align: center;">a?<strong>b<\/strong>a?<\/p>$/);
    assert.equal(await text.locator('p').evaluate((each) => getComputedStyle(each).textAlign), 'center');
    await page.locator('flux-flag svg').waitFor();
    assert.deepEqual(refused, []);
  });
});
