import { chartWorks } from '../chart-works.js';

const columnsOf = (rows) => [rows.map(({ x }) => x), rows.map(({ y }) => y)];
const options = {
  width: 800,
  height: 300,
  legend: { show: false },
  scales: { x: { time: false } },
  series: [{}, { stroke: 'blue' }],
};

export default {
  name: 'uPlot',
  isPeer: true,
  theme: 'uplot/dist/uPlot.min.css',
  imports: { core: "import uPlot from 'uplot'; window.uPlot = uPlot;" },
  works: chartWorks,
  chart: {
    draw: (box, rows) => new window.uPlot(structuredClone(options), columnsOf(rows), box),
    update: (chart, rows) => chart.setData(columnsOf(rows)),
  },
};
