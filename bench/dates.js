// Measures the date picker beside flatpickr and Cally, and beside our input.
import { compare, fixed, growth, heading, introduce, names, row, timed } from './report.js';
import { loadLibrary, openStage } from './stage.js';

const all = await Promise.all(['flatpickr', 'cally', 'flux-dates'].map(loadLibrary));
const ours = all.at(-1);
const stage = await openStage();
introduce(stage);

heading('A date picker, in milliseconds', ['Work', ...names(all), 'Ours / best peer']);
compare('Open it, the first time', await timed(stage, all, ['openPicker'], true), all);
compare('Turn to the next month', await timed(stage, all, ['turnMonth'], true), all);

heading('Mounting 300, in milliseconds', ['Closed date pickers', 'Pickers', 'Empty inputs', 'Pickers / inputs']);
const ourTime = async (...call) => (await timed(stage, [ours], call))[ours.key];
const inputs = await ourTime('mount', 'inputs', 300);
for (const [name, value] of Object.entries({ Empty: '', 'With a value': '2026-03-09' })) {
  const pickers = await ourTime('mountPickers', 300, value);
  row(name, fixed(pickers), fixed(inputs), fixed(pickers / inputs, 2));
}

heading('Growth, for ten times the pickers', ['Work', 'Time', 'Memory']);
await growth(stage, ours, 'Date picker', ['mountPickers'], 100);
await stage.close();
