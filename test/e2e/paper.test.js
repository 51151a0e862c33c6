/* Real PDFs, with backgrounds off as a browser has them. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createCanvas } from '@napi-rs/canvas';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { useSite } from '../support/page.js';

const repeat = (count, each) => Array.from({ length: count }, (_, at) => each(at)).join('');

describe('on paper', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');

  async function print(markup) {
    await site.show(markup);
    await site.page.waitForLoadState('networkidle');
    const pdf = await getDocument({ data: new Uint8Array(await site.page.pdf({ format: 'A4' })), verbosity: 0 })
      .promise;
    return Promise.all(Array.from({ length: pdf.numPages }, (_, at) => pdf.getPage(at + 1)));
  }

  /** The text of each page, with no spaces. */
  const texts = (pages) =>
    Promise.all(
      pages.map(async (page) =>
        (await page.getTextContent()).items
          .map(({ str }) => str)
          .join('')
          .replace(/\s/g, ''),
      ),
    );

  /** How many points of the first page are dark. */
  async function ink([page]) {
    const viewport = page.getViewport({ scale: 2 });
    const canvasContext = createCanvas(viewport.width, 200).getContext('2d');
    await page.render({ canvasContext, viewport }).promise;
    return canvasContext.getImageData(0, 0, viewport.width, 200).data.filter((value, at) => at % 4 === 1 && value < 80)
      .length;
  }

  const marks = {
    'a checkbox': '<flux-checkbox checked></flux-checkbox>',
    'a radio': '<flux-radio-group><flux-radio checked></flux-radio></flux-radio-group>',
    'a switch': '<flux-switch checked></flux-switch>',
    'a native checkbox': '<flux-input type="checkbox" checked></flux-input>',
    'a switch in the dark': '<div class="dark"><flux-switch checked></flux-switch></div>',
    'a pill': '<flux-radio-group variant="pills"><flux-radio checked></flux-radio></flux-radio-group>',
    progress: '<flux-progress value="50"></flux-progress>',
  };
  for (const [name, markup] of Object.entries(marks)) {
    it(`${name} shows that it is on`, async () => {
      assert.ok((await ink(await print(markup))) > 300);
      assert.ok((await ink(await print(markup.replace(/checked|value="50"/, '')))) < 100);
    });
  }

  const table = (columns, rows, cell, attributes = '') => `<flux-table style="max-height: 20rem">
    <flux-table-columns ${attributes}>${repeat(columns, (at) => `<flux-table-column>Head${at}.</flux-table-column>`)}</flux-table-columns>
    <flux-table-rows>${repeat(rows, (row) => `<flux-table-row>${repeat(columns, (at) => `<flux-table-cell>${cell(row, at)}</flux-table-cell>`)}</flux-table-row>`)}</flux-table-rows>
  </flux-table>`;

  for (const [columns, words] of [
    [12, '2026-01-31 12:00'],
    [16, 'someone.with.a.long.name@example.com'],
  ]) {
    it(`a table keeps all its ${columns} columns`, async () => {
      const [text] = await texts(await print(table(columns, 1, () => words)));
      assert.equal(text.split(words.replace(' ', '')).length - 1, columns);
    });
  }

  for (const attributes of ['', 'sticky']) {
    it(`a table repeats its ${attributes} header on each page`, async () => {
      const pages = await texts(await print(table(2, 120, (row) => `Row${row}.`, attributes)));
      assert.ok(pages.length > 2);
      assert.deepEqual(
        pages.filter((text) => !text.includes('Head1.')),
        [],
      );
      assert.match(pages.at(-1), /Row119\./);
    });
  }

  it('a table repeats the headers of its sortable columns', async () => {
    const markup = table(2, 120, () => 'Cell').replaceAll('<flux-table-column>', '<flux-table-column sortable>');
    assert.match((await texts(await print(markup)))[1], /Head0\.Head1\./);
  });

  for (const kind of ['', 'flyout', 'scroll="body"']) {
    it(`an open modal prints whole and alone, with ${kind || 'no attribute'}`, async () => {
      const paragraphs = repeat(100, (at) => `<p>Line${at}.</p>`);
      const pages = await texts(
        await print(`<p style="height: 9000px">Behind</p><flux-modal show ${kind}>${paragraphs}</flux-modal>`),
      );
      assert.equal(
        pages.join(''),
        repeat(100, (at) => `Line${at}.`),
      );
      assert.ok(pages.every(Boolean));
    });
  }
});
