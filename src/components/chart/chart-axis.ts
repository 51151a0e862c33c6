import { keyword, number, text } from '../../element/attributes.js';
import { data } from '../../element/data.js';
import { $kind } from './hooks.js';
import { ChartLayerElement, withField, withFormat } from './part.js';

/**
 * An axis. That of the rows is x, unless the chart is `horizontal`, and its `field` places them.
 *
 * @slot - Its line, grid, marks and ticks. Each is drawn only if it is there.
 */
export class FluxChartAxis extends withFormat(withField(ChartLayerElement)) {
  readonly [$kind] = 'axis';

  /** Which axis it is. */
  @keyword(['x', 'y']) axis!: 'x' | 'y';

  /** How the rows are placed. The default is `time` for dates, and otherwise `categorical`. */
  @keyword(['', 'categorical', 'linear', 'time']) scale!: '' | 'categorical' | 'linear' | 'time';

  /** Its side. The default is the bottom for x, and the left for y. */
  @keyword(['', 'top', 'bottom', 'left', 'right']) position!: '' | 'top' | 'bottom' | 'left' | 'right';

  /** About how many ticks there are. There are fewer if their labels would meet. */
  @number({ fallback: null }) tickCount!: number | null;

  /** Where the values start: `auto`, which is zero or a round number below it, `min`, or a number. */
  @text({ fallback: 'auto' }) tickStart!: string;

  /** Where the values end: `auto`, which is a round number, `max`, or a number. */
  @text({ fallback: 'auto' }) tickEnd!: string;

  /** Just these ticks: an array, as JSON in the attribute. */
  @data tickValues!: readonly (number | string)[] | undefined;

  /** Text before each label. */
  @text() tickPrefix!: string;

  /** Text after each label. */
  @text() tickSuffix!: string;
}
