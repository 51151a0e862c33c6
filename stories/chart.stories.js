import { playground, story } from './support/story.js';

export default { title: 'Display/Chart', component: 'flux-chart' };

const wide = { layout: 'wide' };

export const Playground = playground(
  `
  <flux-chart label="Visitors" value='[
    {"date": "2026-03-02", "visitors": 267}, {"date": "2026-03-03", "visitors": 412}, {"date": "2026-03-04", "visitors": 379},
    {"date": "2026-03-05", "visitors": 590}, {"date": "2026-03-06", "visitors": 534}, {"date": "2026-03-07", "visitors": 748}
  ]'>
    <flux-chart-svg>
      <flux-chart-axis axis="x" field="date">
        <flux-chart-axis-line></flux-chart-axis-line>
        <flux-chart-axis-mark></flux-chart-axis-mark>
        <flux-chart-axis-tick></flux-chart-axis-tick>
      </flux-chart-axis>
      <flux-chart-axis axis="y">
        <flux-chart-axis-grid></flux-chart-axis-grid>
        <flux-chart-axis-tick></flux-chart-axis-tick>
      </flux-chart-axis>
      <flux-chart-area field="visitors"></flux-chart-area>
      <flux-chart-line field="visitors"></flux-chart-line>
      <flux-chart-cursor></flux-chart-cursor>
    </flux-chart-svg>
    <flux-chart-tooltip>
      <flux-chart-tooltip-heading></flux-chart-tooltip-heading>
      <flux-chart-tooltip-value field="visitors" label="Visitors"></flux-chart-tooltip-value>
    </flux-chart-tooltip>
  </flux-chart>
`,
  wide,
);

export const Summary = story(
  `
  <flux-chart label="Sales" style="gap: 0.75rem" value='[
    {"month": "2026-01", "web": "1200.50", "shop": 840}, {"month": "2026-02", "web": "1710", "shop": 910},
    {"month": "2026-03", "web": "1480", "shop": null}, {"month": "2026-04", "web": "2260", "shop": 1320},
    {"month": "2026-05", "web": "2540", "shop": 1180}
  ]'>
    <flux-chart-summary>
      <flux-text><flux-chart-summary-value field="month" format='{"month": "long"}'></flux-chart-summary-value></flux-text>
      <flux-heading size="xl">
        <flux-chart-summary-value field="web" format='{"style": "currency", "currency": "USD"}'></flux-chart-summary-value>
      </flux-heading>
    </flux-chart-summary>
    <flux-chart-viewport style="height: 10rem">
      <flux-chart-svg>
        <flux-chart-axis axis="x" field="month"><flux-chart-axis-tick></flux-chart-axis-tick></flux-chart-axis>
        <flux-chart-axis axis="y" position="right" tick-prefix="$" format='{"notation": "compact"}'>
          <flux-chart-axis-grid stroke-dasharray="3 3"></flux-chart-axis-grid>
          <flux-chart-axis-tick></flux-chart-axis-tick>
        </flux-chart-axis>
        <flux-chart-line field="web" curve="none"></flux-chart-line>
        <flux-chart-line field="shop" curve="none"></flux-chart-line>
        <flux-chart-point field="shop"></flux-chart-point>
        <flux-chart-cursor></flux-chart-cursor>
      </flux-chart-svg>
    </flux-chart-viewport>
    <div style="display: flex; justify-content: center; gap: 1rem">
      <flux-chart-legend label="Web" field="web"><flux-chart-legend-indicator></flux-chart-legend-indicator></flux-chart-legend>
      <flux-chart-legend label="Shop" field="shop"><flux-chart-legend-indicator></flux-chart-legend-indicator></flux-chart-legend>
    </div>
  </flux-chart>
`,
  { ...wide, note: 'The summary follows the cursor. A number may be text, and `null` leaves a gap.' },
);

export const Bars = story(
  `
  <flux-chart label="Cash flow" value='[
    {"quarter": "Q1", "sales": 42, "services": 18, "costs": -31, "plan": 50},
    {"quarter": "Q2", "sales": 51, "services": 24, "costs": -35, "plan": 60},
    {"quarter": "Q3", "sales": 38, "services": 29, "costs": -22, "plan": 70}
  ]'>
    <flux-chart-svg>
      <flux-chart-axis axis="x" field="quarter"><flux-chart-axis-tick></flux-chart-axis-tick></flux-chart-axis>
      <flux-chart-axis axis="y" tick-suffix="k">
        <flux-chart-axis-grid></flux-chart-axis-grid>
        <flux-chart-axis-tick></flux-chart-axis-tick>
      </flux-chart-axis>
      <flux-chart-cursor type="area"></flux-chart-cursor>
      <flux-chart-group>
        <flux-chart-stack>
          <flux-chart-bar field="sales"></flux-chart-bar>
          <flux-chart-bar field="services"></flux-chart-bar>
          <flux-chart-bar field="costs"></flux-chart-bar>
        </flux-chart-stack>
        <flux-chart-bar field="plan" style="color: #a1a1aa"></flux-chart-bar>
      </flux-chart-group>
      <flux-chart-zero-line></flux-chart-zero-line>
    </flux-chart-svg>
    <flux-chart-tooltip>
      <flux-chart-tooltip-heading></flux-chart-tooltip-heading>
      <flux-chart-tooltip-value field="sales" label="Sales" suffix="k">
        <flux-chart-tooltip-indicator></flux-chart-tooltip-indicator>
      </flux-chart-tooltip-value>
      <flux-chart-tooltip-value field="costs" label="Costs" suffix="k">
        <flux-chart-tooltip-indicator></flux-chart-tooltip-indicator>
      </flux-chart-tooltip-value>
    </flux-chart-tooltip>
  </flux-chart>
`,
  {
    ...wide,
    note: 'A stack and a bar, in a group. A mark has the `color` of its tag, as from `class="text-zinc-400"`.',
  },
);

export const Horizontal = story(
  `
  <flux-chart label="Best sellers" horizontal style="height: 9rem"
    value='[{"product": "Oak stool", "sold": 128}, {"product": "Wool blanket", "sold": 96}, {"product": "Desk lamp", "sold": 41}]'>
    <flux-chart-svg>
      <flux-chart-axis axis="y" field="product"><flux-chart-axis-tick></flux-chart-axis-tick></flux-chart-axis>
      <flux-chart-axis axis="x">
        <flux-chart-axis-grid></flux-chart-axis-grid>
        <flux-chart-axis-tick></flux-chart-axis-tick>
      </flux-chart-axis>
      <flux-chart-bar field="sold"></flux-chart-bar>
    </flux-chart-svg>
  </flux-chart>
`,
  wide,
);

export const Pie = story(
  `
  <flux-chart label="Traffic" value='[
    {"label": "Search", "value": 540}, {"label": "Direct", "value": 310}, {"label": "Mail", "value": 150, "color": "violet"}
  ]'>
    <flux-chart-svg><flux-chart-pie inner-radius="60%" radius="4"></flux-chart-pie></flux-chart-svg>
    <flux-chart-tooltip>
      <flux-chart-tooltip-value field="value" label-field="label">
        <flux-chart-tooltip-indicator></flux-chart-tooltip-indicator>
      </flux-chart-tooltip-value>
    </flux-chart-tooltip>
    <div style="display: flex; flex-wrap: wrap; justify-content: center; gap: 0 1rem">
      <flux-chart-legend label="Search"><flux-chart-legend-indicator></flux-chart-legend-indicator></flux-chart-legend>
      <flux-chart-legend label="Direct"><flux-chart-legend-indicator></flux-chart-legend-indicator></flux-chart-legend>
      <flux-chart-legend label="Mail"><flux-chart-legend-indicator></flux-chart-legend-indicator></flux-chart-legend>
    </div>
  </flux-chart>
`,
  { layout: 'column' },
);

export const Sparkline = story(`
  <flux-chart label="Orders, rising" value="[15, 18, 16, 19, 22, 25, 21, 29]" style="width: 6rem; height: 2rem">
    <flux-chart-svg gutter="2"><flux-chart-line></flux-chart-line></flux-chart-svg>
  </flux-chart>
`);
