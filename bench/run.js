// Measures this package beside native HTML and its peers, and prints Markdown tables. `ROUNDS` sets the samples.
import { headlines } from './budgets.js';
import {
  compare as compareAmong,
  fixed,
  growth,
  heading,
  held,
  introduce,
  names,
  row,
  timed as timedOn,
} from './report.js';
import { esbuildSize, upFrontSize } from './size.js';
import { bundleOptions, libraries, openStage } from './stage.js';

const everyOne = Object.values(libraries);
/** The bare element is only a button and an input. */
const all = everyOne.filter(({ row }) => row);
const { native, flux } = libraries;
const stage = await openStage();

const timed = (...work) => timedOn(stage, ...work);
const compare = (name, values, among = everyOne, digits = undefined) => compareAmong(name, values, among, digits);

const mounts = [
  ['1,000 buttons', 'buttons', 1000],
  ['300 labelled inputs', 'inputs', 300],
  ['100 rows', 'rows', 100],
];

introduce(stage);

heading('Time, in milliseconds', ['Work', ...names(everyOne), 'Ours / best peer']);
for (const [name, work, count] of mounts) {
  compare(`Mount ${name}`, await timed(work === 'rows' ? all : everyOne, ['mount', work, count]));
}
compare('Morph 100 rows, of which one cell has changed', await timed(all, ['morph', 100]));
compare('Change an attribute on 1,000 buttons', await timed(all, ['restyle', 1000]));
compare('Open a menu, the first time', await timed(all, ['openMenu', true], true));
compare('The same by script, with no hover or focus before', await timed(all, ['openMenu', false], true));
compare('Open a modal, the first time', await timed(all, ['openModal', true], true));
compare('The same by script, with no hover or focus before', await timed(all, ['openModal', false], true));
compare('Mount a table of 1,000 by 6', await timed([native, flux], ['mount', 'table', 1000]));

heading('A searchable select, in milliseconds', ['Work', '500 options', '5,000 options']);
for (const [name, call] of Object.entries({ Open: 'openSelect', 'Filter, the slowest key': 'filterSelect' })) {
  row(
    name,
    fixed((await timed([flux], [call, 500], true)).flux),
    fixed((await timed([flux], [call, 5000], true)).flux),
  );
}

heading('Memory, in kB for each', ['Work', ...names(all), 'Ours / best peer']);
for (const [name, work, count] of mounts) {
  const values = {};
  for (const library of all) values[library.key] = (await held(stage, library, ['mount', work], count)) / count / 1000;
  compare(name, values, all, 1);
}

heading('Growth, for ten times the elements', ['Work', 'Time', 'Memory']);
for (const [, work, count] of [
  ...mounts,
  ['', 'table', 300],
  ['', 'select', 500],
  ['', 'tabs', 100],
  ['', 'radios', 100],
]) {
  await growth(stage, flux, work, ['mount', work], count);
}
await stage.close();

const bundled = all.filter(({ imports }) => imports);
heading('Size, in kB gzipped', ['What loads up front', ...names(bundled), 'Ours / best peer']);
for (const { name, measure, imports } of headlines) {
  const values = { flux: (await measure()) / 1000 };
  for (const peer of imports ? bundled.filter(({ isPeer }) => isPeer) : []) {
    values[peer.key] = (await upFrontSize(peer.imports[imports], bundleOptions(peer))) / 1000;
  }
  compare(name, values, bundled, 1);
}
const byEsbuild = bundled.map((each) => [each.key, esbuildSize(each.imports.core, bundleOptions(each)) / 1000]);
compare('The core families, by esbuild', Object.fromEntries(byEsbuild), bundled, 1);
