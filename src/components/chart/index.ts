import { define } from '../../element/define.js';
import { FluxChart } from './chart.js';
import { FluxChartViewport } from './chart-viewport.js';
import { FluxChartSvg } from './chart-svg.js';
import { FluxChartLine } from './chart-line.js';
import { FluxChartArea } from './chart-area.js';
import { FluxChartPoint } from './chart-point.js';
import { FluxChartBar } from './chart-bar.js';
import { FluxChartGroup } from './chart-group.js';
import { FluxChartStack } from './chart-stack.js';
import { FluxChartPie } from './chart-pie.js';
import { FluxChartAxis } from './chart-axis.js';
import { FluxChartAxisLine } from './chart-axis-line.js';
import { FluxChartAxisGrid } from './chart-axis-grid.js';
import { FluxChartAxisMark } from './chart-axis-mark.js';
import { FluxChartAxisTick } from './chart-axis-tick.js';
import { FluxChartZeroLine } from './chart-zero-line.js';
import { FluxChartCursor } from './chart-cursor.js';
import { FluxChartTooltip } from './chart-tooltip.js';
import { FluxChartTooltipHeading } from './chart-tooltip-heading.js';
import { FluxChartTooltipValue } from './chart-tooltip-value.js';
import { FluxChartTooltipIndicator } from './chart-tooltip-indicator.js';
import { FluxChartSummary } from './chart-summary.js';
import { FluxChartSummaryValue } from './chart-summary-value.js';
import { FluxChartLegend } from './chart-legend.js';
import { FluxChartLegendIndicator } from './chart-legend-indicator.js';

define({
  'flux-chart': FluxChart,
  'flux-chart-viewport': FluxChartViewport,
  'flux-chart-svg': FluxChartSvg,
  'flux-chart-line': FluxChartLine,
  'flux-chart-area': FluxChartArea,
  'flux-chart-point': FluxChartPoint,
  'flux-chart-bar': FluxChartBar,
  'flux-chart-group': FluxChartGroup,
  'flux-chart-stack': FluxChartStack,
  'flux-chart-pie': FluxChartPie,
  'flux-chart-axis': FluxChartAxis,
  'flux-chart-axis-line': FluxChartAxisLine,
  'flux-chart-axis-grid': FluxChartAxisGrid,
  'flux-chart-axis-mark': FluxChartAxisMark,
  'flux-chart-axis-tick': FluxChartAxisTick,
  'flux-chart-zero-line': FluxChartZeroLine,
  'flux-chart-cursor': FluxChartCursor,
  'flux-chart-tooltip': FluxChartTooltip,
  'flux-chart-tooltip-heading': FluxChartTooltipHeading,
  'flux-chart-tooltip-value': FluxChartTooltipValue,
  'flux-chart-tooltip-indicator': FluxChartTooltipIndicator,
  'flux-chart-summary': FluxChartSummary,
  'flux-chart-summary-value': FluxChartSummaryValue,
  'flux-chart-legend': FluxChartLegend,
  'flux-chart-legend-indicator': FluxChartLegendIndicator,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-chart': FluxChart;
    'flux-chart-viewport': FluxChartViewport;
    'flux-chart-svg': FluxChartSvg;
    'flux-chart-line': FluxChartLine;
    'flux-chart-area': FluxChartArea;
    'flux-chart-point': FluxChartPoint;
    'flux-chart-bar': FluxChartBar;
    'flux-chart-group': FluxChartGroup;
    'flux-chart-stack': FluxChartStack;
    'flux-chart-pie': FluxChartPie;
    'flux-chart-axis': FluxChartAxis;
    'flux-chart-axis-line': FluxChartAxisLine;
    'flux-chart-axis-grid': FluxChartAxisGrid;
    'flux-chart-axis-mark': FluxChartAxisMark;
    'flux-chart-axis-tick': FluxChartAxisTick;
    'flux-chart-zero-line': FluxChartZeroLine;
    'flux-chart-cursor': FluxChartCursor;
    'flux-chart-tooltip': FluxChartTooltip;
    'flux-chart-tooltip-heading': FluxChartTooltipHeading;
    'flux-chart-tooltip-value': FluxChartTooltipValue;
    'flux-chart-tooltip-indicator': FluxChartTooltipIndicator;
    'flux-chart-summary': FluxChartSummary;
    'flux-chart-summary-value': FluxChartSummaryValue;
    'flux-chart-legend': FluxChartLegend;
    'flux-chart-legend-indicator': FluxChartLegendIndicator;
  }
}

export {
  FluxChart,
  FluxChartViewport,
  FluxChartSvg,
  FluxChartLine,
  FluxChartArea,
  FluxChartPoint,
  FluxChartBar,
  FluxChartGroup,
  FluxChartStack,
  FluxChartPie,
  FluxChartAxis,
  FluxChartAxisLine,
  FluxChartAxisGrid,
  FluxChartAxisMark,
  FluxChartAxisTick,
  FluxChartZeroLine,
  FluxChartCursor,
  FluxChartTooltip,
  FluxChartTooltipHeading,
  FluxChartTooltipValue,
  FluxChartTooltipIndicator,
  FluxChartSummary,
  FluxChartSummaryValue,
  FluxChartLegend,
  FluxChartLegendIndicator,
};
