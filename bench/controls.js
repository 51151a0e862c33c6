// Measures four controls beside Web Awesome's, the editor beside bare Tiptap, a long pillbox and a large tree.
import { compare, fixed, growth, heading, introduce, names, row, timed } from './report.js';
import { upFrontSize } from './size.js';
import { bundleOptions, loadLibrary, openStage } from './stage.js';

const [webawesome, tiptap, ours] = await Promise.all(
  ['webawesome-controls', 'tiptap', 'flux-controls'].map(loadLibrary),
);
const kinds = { slider: 'Slider', color: 'Colour picker', rating: 'Rating', tags: 'Pillbox, or tag input' };
const [pair, editors] = [
  [webawesome, ours],
  [tiptap, ours],
];
const stage = await openStage();
introduce(stage);

heading('Mounting 50, in milliseconds', ['Control', ...names(pair), 'Ours / peer']);
for (const [kind, name] of Object.entries(kinds))
  compare(name, await timed(stage, pair, ['mountControls', kind, 50]), pair);

heading('The editor, in milliseconds', ['Work', ...names(editors), 'Ours / peer']);
compare('Ready with one page, its code fetched', await timed(stage, editors, ['startEditor', 1], true), editors);
compare('A key in 50 pages', await timed(stage, editors, ['typeInEditor', 50], true), editors);

heading('Long lists, in milliseconds', ['Work', 'Ours']);
for (const [name, ...call] of [
  ['Open a pillbox of 5,000 options', 'openSelect', 5000],
  ['Filter it, the slowest key', 'filterSelect', 5000],
  ['A tree of 10,000 items, the slowest key', 'keyInTree'],
]) {
  row(name, fixed((await timed(stage, [ours], call, true))[ours.key]));
}

heading('Growth, for ten times the controls', ['Work', 'Time', 'Memory']);
for (const [kind, name] of Object.entries(kinds)) await growth(stage, ours, name, ['mountControls', kind], 50);
await stage.close();

heading('Size without a theme, in kB gzipped', ['Control', ...names(pair), 'Ours / peer']);
for (const [kind, name] of Object.entries(kinds)) {
  const sizes = {};
  for (const library of pair)
    sizes[library.key] = (await upFrontSize(library.imports[kind], { ...bundleOptions(library), theme: '' })) / 1000;
  compare(name, sizes, pair, 1);
}
