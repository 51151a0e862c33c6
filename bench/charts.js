// Measures a line chart beside Chart.js and uPlot.
import { compare, heading, introduce, names, timed } from './report.js';
import { loadLibrary, openStage } from './stage.js';

const all = await Promise.all(['chartjs', 'uplot', 'flux-chart'].map(loadLibrary));
const stage = await openStage();
introduce(stage);

heading('A line chart, in milliseconds', ['Work', ...names(all), 'Ours / best peer']);
for (const count of [1000, 100_000]) {
  const points = `${count.toLocaleString('en')} points`;
  compare(`First draw, ${points}`, await timed(stage, all, ['drawChart', count], true), all);
  compare(`Update, ${points}`, await timed(stage, all, ['updateChart', count]), all);
}
await stage.close();
