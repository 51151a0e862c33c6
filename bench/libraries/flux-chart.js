import { chartWorks } from '../chart-works.js';

const parts = '<flux-chart-axis-grid></flux-chart-axis-grid><flux-chart-axis-tick></flux-chart-axis-tick>';

export default {
  name: 'Ours',
  imports: { core: "import 'flux-elements/chart';" },
  works: chartWorks,
  chart: {
    draw(box, value) {
      box.innerHTML = `<flux-chart style="height: 100%"><flux-chart-svg>
        <flux-chart-axis axis="x" field="x" scale="linear">${parts}</flux-chart-axis>
        <flux-chart-axis axis="y">${parts}</flux-chart-axis>
        <flux-chart-line field="y"></flux-chart-line><flux-chart-cursor></flux-chart-cursor>
      </flux-chart-svg></flux-chart>`;
      return Object.assign(box.firstChild, { value });
    },
    isDrawn: (chart) => !!chart.querySelector('flux-chart-line').shadowRoot.querySelector('path[d^=M]'),
    update: (chart, value) => (chart.value = value),
  },
};
