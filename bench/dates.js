// Measures the date picker beside flatpickr and Cally, and beside our input.
import { compare, fixed, heading, introduce, names, row, timed } from './report.js';
import { loadLibrary, openStage } from './stage.js';

const all = await Promise.all(['flatpickr', 'cally', 'flux-dates'].map(loadLibrary));
const ours = all.at(-1);
const stage = await openStage();
introduce(stage);

heading('A date picker, in milliseconds', ['Work', ...names(all), 'Ours / best peer']);
compare('Open it, the first time', await timed(stage, all, ['openPicker'], true), all);
compare('Turn to the next month', await timed(stage, all, ['turnMonth'], true), all);

heading('Mounting 300, in milliseconds', ['Closed date pickers', 'Inputs', 'Pickers / inputs']);
const pickers = (await timed(stage, [ours], ['mountPickers', 300]))[ours.key];
const inputs = (await timed(stage, [ours], ['mount', 'inputs', 300]))[ours.key];
row(fixed(pickers), fixed(inputs), fixed(pickers / inputs, 2));
await stage.close();
