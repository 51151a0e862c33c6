/*
 * Every form control, as the contract sees it. `markup(attributes, filled)` has the id `c` and the name `n`.
 * With `filled` its `property` is `initial` and it posts `posts[0]`; `edit()` is the one edit by a user that makes
 * those `edited` and `posts[1]`, whether it was filled or `empty`. `native` is the control that words its message.
 * With `isNeverEmpty`, `required` means nothing to it.
 */
import { pasteText } from '../../support/gestures.js';
import { $, $$, click, press, until } from '../../support/index.js';
import { dateControls } from './date-controls.js';

const when = (condition, text) => (condition ? text : '');

const textual = (tag, role, { more = '', content = '', native = '<input required>' } = {}) => ({
  role,
  native,
  markup: (attributes, filled) =>
    `<${tag} id="c" name="n" ${more} ${attributes} ${when(filled, 'value="1"')}>${content}</${tag}>`,
  property: 'value',
  empty: '',
  initial: '1',
  edited: '2',
  posts: ['n=1', 'n=2'],
  submitsOnEnter: tag !== 'flux-textarea',
  async edit() {
    $('#c').focus();
    $('#c').select();
    await press('2');
    $('#c').blur();
  },
});

/** An edit turns a tick over, so these start on and end off, or the reverse. */
const tick = (tag, role) => ({
  role,
  native: '<input type="checkbox" required>',
  markup: (attributes, filled) =>
    `<${tag} id="c" name="n" value="1" ${attributes} ${when(filled, 'checked')}></${tag}>`,
  property: 'checked',
  empty: false,
  initial: true,
  edited: false,
  posts: ['n=1', ''],
  submitsOnEnter: true,
  edit: () => click('#c >>> #control'),
});

const items = (tag, mark, filled) =>
  `<${tag} value="1" ${when(filled, mark)}>One</${tag}><${tag} value="2" id="two">Two</${tag}>`;

const group = (kind, variant) => ({
  role: kind === 'radio' ? 'radiogroup' : 'group',
  native: `<input type="${kind}" name="n" required>`,
  markup: (attributes, filled) =>
    `<flux-${kind}-group id="c" name="n" variant="${variant}" ${attributes}>${items(`flux-${kind}`, 'checked', filled)}</flux-${kind}-group>`,
  property: 'value',
  submitsOnEnter: true,
  edit: () => click('#two'),
  ...(kind === 'radio'
    ? { empty: '', initial: '1', edited: '2', posts: ['n=1', 'n=2'] }
    : { empty: [], initial: ['1'], edited: ['1', '2'], posts: ['n=1', 'n=1&n=2'] }),
});

const select = (more) => ({
  role: 'combobox',
  native: '<select required></select>',
  markup: (attributes, filled) =>
    `<flux-select id="c" name="n" placeholder="Choose" ${more} ${attributes}>${items('flux-select-option', 'selected', filled)}</flux-select>`,
  property: 'value',
  submitsOnEnter: /combobox/.test(more),
  async edit() {
    if (!more) {
      $('#c').focus();
      return press('End');
    }
    await click('#c >>> .box');
    await click('#two');
    if (/multiple/.test(more)) await press('Escape');
    await until(() => !$$('#c >>> [popover]').length);
  },
  ...(/multiple/.test(more)
    ? { empty: [], initial: ['1'], edited: ['1', '2'], posts: ['n=1', 'n=1&n=2'] }
    : { empty: '', initial: '1', edited: '2', posts: ['n=1', 'n=2'] }),
});

/** A control that is typed in one form and posts another. */
const formatted = (tag, role, [initial, edited], typed) => ({
  ...textual(tag, role),
  markup: (attributes, filled) =>
    `<${tag} id="c" name="n" ${attributes} ${when(filled, `value="${initial}"`)}></${tag}>`,
  initial,
  edited,
  posts: [`n=${initial}`, `n=${edited}`],
  async edit() {
    await pasteText('#c >>> #control', typed);
    $('#c').blur();
  },
});

const editor = {
  ...formatted('flux-editor', 'textbox', ['<p>1</p>', '<p>2</p>']),
  submitsOnEnter: false,
  async edit() {
    await until(() => $('#c').editor);
    $('#c').focus();
    $('#c').editor.commands.setTextSelection({ from: 1, to: 2 });
    await press('2');
    $('#c').blur();
  },
};

const numeric = { initial: 1, edited: 2, posts: ['n=1', 'n=2'] };

function pillbox(more) {
  const { markup, ...rest } = select(`multiple ${more}`);
  return { ...rest, markup: (...given) => markup(...given).replaceAll('flux-select', 'flux-pillbox') };
}

const tree = (selectable) => ({
  ...group(selectable === 'single' ? 'radio' : 'checkbox'),
  role: 'tree',
  native: '<input required>',
  submitsOnEnter: false,
  markup: (attributes, filled) =>
    `<flux-tree id="c" name="n" selectable="${selectable}" ${attributes}><flux-tree-item value="1" label="One" ${when(filled, 'selected')}></flux-tree-item><flux-tree-item id="two" value="2" label="Two"></flux-tree-item></flux-tree>`,
});

const variants = ['default', 'cards', 'pills', 'buttons'];

export const controls = {
  input: textual('flux-input', 'textbox'),
  textarea: textual('flux-textarea', 'textbox', { native: '<textarea required></textarea>' }),
  autocomplete: textual('flux-autocomplete', 'combobox', {
    content: '<flux-autocomplete-item>23</flux-autocomplete-item>',
  }),
  otp: textual('flux-otp', 'textbox', { more: 'length="1"' }),
  ...dateControls,
  checkbox: tick('flux-checkbox', 'checkbox'),
  switch: tick('flux-switch', 'switch'),
  'checkbox group': group('checkbox', 'default'),
  'checkbox cards': group('checkbox', 'cards'),
  ...Object.fromEntries([...variants, 'segmented'].map((variant) => [`radio ${variant}`, group('radio', variant)])),
  select: select(''),
  listbox: select('variant="listbox"'),
  'searchable listbox': select('variant="listbox" searchable'),
  'multiple listbox': select('variant="listbox" multiple'),
  combobox: select('variant="combobox"'),
  pillbox: pillbox(''),
  'pillbox combobox': pillbox('variant="combobox"'),
  tree: tree('single'),
  'tree of checkboxes': tree('multiple'),
  composer: {
    ...textual('flux-composer', 'textbox', { native: '<textarea required></textarea>' }),
    submitsOnEnter: false,
  },
  editor,
  'number input': textual('flux-number-input', 'spinbutton', { native: '<input type="number" required>' }),
  'color picker': formatted('flux-color-picker', 'textbox', ['#111111', '#222222'], '222'),
  phone: formatted('flux-phone', 'textbox', ['+12015550123', '+41794242436'], '+41794242436'),
  toggle: { ...tick('flux-toggle', 'button'), submitsOnEnter: false },
  rating: {
    ...textual('flux-rating', 'radiogroup'),
    ...numeric,
    empty: null,
    edit: () => click($$('#c >>> [role=radio]')[1]),
  },
  slider: {
    ...textual('flux-slider', 'slider', { more: 'max="2"' }),
    ...numeric,
    isNeverEmpty: true,
    async edit() {
      $('#c').focus();
      await press('End');
    },
  },
};
