import { chartWorks } from '../chart-works.js';

/** With the settings that its guide to performance advises. */
export default {
  name: 'Chart.js',
  isPeer: true,
  imports: { core: "import Chart from 'chart.js/auto'; window.Chart = Chart;" },
  works: chartWorks,
  chart: {
    draw: (box, data) =>
      new window.Chart(box.appendChild(document.createElement('canvas')), {
        type: 'line',
        data: { datasets: [{ data, borderColor: 'blue', borderWidth: 1, pointRadius: 0 }] },
        options: {
          animation: false,
          parsing: false,
          normalized: true,
          maintainAspectRatio: false,
          scales: { x: { type: 'linear' } },
          plugins: { legend: { display: false }, decimation: { enabled: true } },
        },
      }),
    update(chart, data) {
      chart.data.datasets[0].data = data;
      chart.update();
    },
  },
};
