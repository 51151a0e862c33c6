import { html, type CSSResultGroup } from 'lit';
import { LateCode } from '../../dom/late-code.js';
import { flag, text } from '../../element/attributes.js';
import { data } from '../../element/data.js';
import { FluxElement } from '../../element/element.js';
import { LateEngine } from '../../element/late-engine.js';
import { Children } from '../../element/relations.js';
import box from './box.css';
import styles from './chart.css';
import { $parts } from './hooks.js';
import { partRelation, type ChartPartElement } from './part.js';

const code = new LateCode(() => import('./engine.js'));

/**
 * A chart, which is composed of the tags inside it. A class sizes it, and with none its plot is 14rem high.
 *
 * @slot - A `flux-chart-svg` or a `flux-chart-viewport`, a tooltip, a summary, legends, or anything.
 * @cssprop --flux-chart-1 - The colour of the first series or slice that has none of its own.
 * @cssprop --flux-chart-2 - That of the second.
 * @cssprop --flux-chart-3 - That of the third.
 * @cssprop --flux-chart-4 - That of the fourth.
 * @cssprop --flux-chart-5 - That of the fifth.
 * @cssprop --flux-chart-6 - That of the sixth.
 * @cssprop --flux-chart-7 - That of the seventh.
 * @cssprop --flux-chart-8 - That of the eighth.
 */
export class FluxChart extends FluxElement {
  static override styles: CSSResultGroup = [box, styles];

  /** The rows: an array of objects or of numbers, as JSON in the attribute. Set it again after changing it in place. */
  @data value!: readonly unknown[] | undefined;

  /** Runs the rows down the y axis, and the values along the x axis. */
  @flag() horizontal!: boolean;

  /** The chart's name for a screen reader. */
  @text() label!: string;

  /** The locale of the numbers and the dates. The default is the nearest `lang`. */
  @text() locale!: string;

  readonly [$parts]: Children<FluxChart, ChartPartElement> = new Children(this as FluxChart, partRelation);

  readonly #engine = new LateEngine(this, { code, when: 'connected', create: ({ Engine }) => new Engine(this) });

  protected override render(): unknown {
    return html`<slot></slot>${this.#engine.current?.render()}`;
  }
}
