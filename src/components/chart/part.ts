import { html, nothing, type CSSResultGroup } from 'lit';
import { Sheet } from '../../dom/sheet.js';
import { text } from '../../element/attributes.js';
import { data } from '../../element/data.js';
import { FluxElement } from '../../element/element.js';
import { $addStyles, $renderNow } from '../../element/hooks.js';
import type { ElementClass } from '../../element/mixin.js';
import { createRelation, Parent, type Relation } from '../../element/relations.js';
import type { FluxChart } from './chart.js';
import { $kind, $lead, $setVariables, $show } from './hooks.js';
import layer from './layer.css';

export const partRelation: Relation<FluxChart, ChartPartElement> = createRelation();

/** A tag inside a chart. It holds settings, and shows what the chart's engine gives it. */
export abstract class ChartPartElement extends FluxElement {
  /** What the engine knows it by, whatever its tag. */
  abstract readonly [$kind]: string;

  readonly #chart = new Parent(this as ChartPartElement, partRelation, 'flux-chart');
  #content: unknown = nothing;
  /** A `style` attribute would go in a morph. */
  #variables?: [rules: string, sheet: Sheet];

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old !== value) this.#chart.notify();
  }

  /** A property such as `format` can change while its attribute does not. */
  override requestUpdate(...change: Parameters<FluxElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (change[0] && this.hasUpdated) this.#chart.notify();
  }

  [$show](content: unknown): void {
    if (content === this.#content) return;
    this.#content = content;
    this[$renderNow]();
  }

  [$setVariables](rules: string): void {
    if (rules === this.#variables?.[0]) return;
    const sheet = this.#variables?.[1] ?? new Sheet();
    this.#variables = [rules, sheet];
    sheet.replace(`:host{${rules}}`);
    this[$addStyles](sheet);
  }

  /** What it shows by itself, before what the engine gives it. */
  protected get [$lead](): unknown {
    return nothing;
  }

  protected override render(): unknown {
    return html`<slot></slot>${this[$lead]}${this.#content}`;
  }
}

// prettier-ignore
export const svgAttributes = [
  'fill', 'fill-opacity', 'opacity', 'stroke', 'stroke-dasharray', 'stroke-linecap', 'stroke-opacity', 'stroke-width',
  'text-anchor',
];

/**
 * A layer of the plot. It draws in `currentColor`, so a class on its tag colours it.
 *
 * @attr fill - As in SVG.
 * @attr fill-opacity - As in SVG.
 * @attr opacity - As in SVG.
 * @attr stroke - As in SVG.
 * @attr stroke-dasharray - As in SVG.
 * @attr stroke-linecap - As in SVG.
 * @attr stroke-opacity - As in SVG.
 * @attr stroke-width - As in SVG.
 * @attr text-anchor - As in SVG.
 */
export abstract class ChartLayerElement extends ChartPartElement {
  static override styles: CSSResultGroup = layer;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...svgAttributes];
  }
}

export function withField<T extends ElementClass<ChartPartElement>>(Base: T) {
  abstract class WithField extends Base {
    /** The member of each row that it shows. An array of numbers needs none. */
    @text() field!: string;
  }
  return WithField;
}

export function withFormat<T extends ElementClass<ChartPartElement>>(Base: T) {
  abstract class WithFormat extends Base {
    /** The options of `Intl.NumberFormat` or `Intl.DateTimeFormat`, as JSON in the attribute. */
    @data format!: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | undefined;
  }
  return WithFormat;
}
