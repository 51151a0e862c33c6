import { html, nothing, type CSSResultGroup } from 'lit';
import { text } from '../../element/attributes.js';
import { $kind, $lead } from './hooks.js';
import { ChartPartElement, withField, withFormat } from './part.js';
import entry from './entry.css';
import styles from './legend.css';

/**
 * The name of one series or slice. With a `field` and a `format`, it also shows the value at the cursor or the last.
 *
 * @slot - An indicator.
 * @csspart label - The label.
 * @csspart value - The value.
 */
export class FluxChartLegend extends withFormat(withField(ChartPartElement)) {
  static override styles: CSSResultGroup = [entry, styles];

  readonly [$kind] = 'legend';

  /** The name. */
  @text() label!: string;

  /** The label does not wait for the engine, which gives only the value. */
  protected override get [$lead](): unknown {
    return this.label ? html`<span part="label">${this.label}</span>` : nothing;
  }
}
