import { html, nothing, type ReactiveController } from 'lit';
import { LateCode } from '../../dom/late-code.js';
import { createResizeObserver } from '../../dom/platform.js';
import { warn } from '../../dom/warn.js';
import * as strings from '../../i18n/en.js';
import { localeOf, translate } from '../../i18n/translate.js';
import type { FluxChart } from './chart.js';
import type { Size } from './frame.js';
import { $parts, $setVariables, $show } from './hooks.js';
import { ChartLayerElement } from './part.js';
import { marksIn, ofKind, type Part } from './parts.js';
import type { Picture } from './picture.js';
import { PlotPicture } from './plot-picture.js';
import { placeTooltip, Readout } from './readout.js';
import { DataTable } from './table.js';

const pieCode = new LateCode(() => import('./pie-picture.js'));

/** Reads a chart's rows at each of its updates, draws them at each size, and keeps the cursor. */
export class Engine implements ReactiveController {
  readonly #host: FluxChart;
  readonly #table: DataTable;
  readonly #resizes = createResizeObserver(([entry]) => this.#resize(entry!));
  #readout?: Readout;
  #plot?: Part<'svg'>;
  #size?: Size;
  /** The row that has the cursor. */
  #row?: number;

  constructor(host: FluxChart) {
    this.#host = host;
    this.#table = new DataTable(host);
    host.addController(this);
    for (const type of ['pointerdown', 'pointermove'] as const)
      host.addEventListener(type, (event) => this.#onPointer(event));
    // A finger leaves the cursor where it was, until the focus goes.
    host.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || this.#moveTo(undefined));
    host.addEventListener('pointercancel', () => this.#moveTo(undefined));
    // Labels are measured, and another font has other widths.
    if (document.fonts?.status === 'loading') void document.fonts.ready.then(() => this.#draw());
  }

  get #name(): string {
    return this.#host.label || this.#host.ariaLabel || translate(this.#host, strings.chart);
  }

  get #hasCursor(): boolean {
    const followers = ofKind(this.#host[$parts].all, 'cursor', 'tooltip', 'summary-value', 'pie');
    return followers.length > 0 && !!this.#readout?.picture.rows.length;
  }

  readonly #update = (): void => this.#host.requestUpdate();

  #read(locale: string): Picture | undefined {
    const host = this.#host;
    const parts = host[$parts].all;
    const [pie, ...others] = ofKind(parts, 'pie');
    if (!pie) return new PlotPicture(host, locale);
    if (others.length + marksIn(parts).length + ofKind(parts, 'axis', 'cursor').length)
      return void warn(pie, 'cannot share a chart with another mark, an axis or a cursor. Give it a chart of its own.');
    if (!pieCode.module) pieCode.whenLoaded(host, this.#update);
    return pieCode.module && new pieCode.module.PiePicture(host, pie);
  }

  /** What the chart itself renders. */
  render(): unknown {
    const host = this.#host;
    const locale = localeOf(host);
    const picture = this.#read(locale);
    this.#readout = picture && new Readout(picture, host[$parts].all, locale, host.horizontal);
    if (picture?.rows.fault) warn(host, picture.rows.fault);
    if (this.#row! >= (picture?.rows.length ?? 0)) this.#row = undefined;
    return this.#readout ? this.#table.render(this.#readout, this.#name) : nothing;
  }

  hostUpdated(): void {
    const [plot] = ofKind(this.#host[$parts].all, 'svg');
    if (plot !== this.#plot) {
      this.hostDisconnected();
      if ((this.#plot = plot)) this.#resizes?.observe(plot);
    }
    plot?.[$setVariables](this.#hasCursor ? `--_pans:pan-${this.#host.horizontal ? 'x' : 'y'} pinch-zoom` : '');
    this.#draw();
  }

  hostConnected(): void {
    this.#update();
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.#plot = this.#size = this.#row = undefined;
  }

  #resize({ borderBoxSize: [box] }: ResizeObserverEntry): void {
    // A chart that is hidden keeps its drawing.
    if (!box?.inlineSize || !box.blockSize) return;
    this.#size = [box.inlineSize, box.blockSize];
    this.#draw();
  }

  #draw(): void {
    const picture = this.#readout?.picture;
    if (!picture)
      for (const part of this.#host[$parts].all) if (part instanceof ChartLayerElement) part[$show](nothing);
    if (this.#plot && this.#size) picture?.draw(this.#plot, this.#size);
    this.#showCursor();
  }

  #moveTo(row: number | undefined): void {
    if (row === this.#row) return;
    this.#row = row;
    this.#showCursor();
  }

  #showCursor(): void {
    const [readout, plot, row] = [this.#readout, this.#plot, this.#row];
    const point = readout?.picture.showCursor(row);
    readout?.show(row);
    plot?.[$show](this.#renderControl());
    if (point && plot) for (const tooltip of ofKind(readout!.parts, 'tooltip')) placeTooltip(tooltip, plot, point);
  }

  #onPointer(event: PointerEvent): void {
    const plot = this.#plot;
    if (!plot || !this.#size || !this.#hasCursor) return;
    if (!event.composedPath().includes(plot)) return this.#moveTo(undefined);
    const { x, y, width, height } = plot.getBoundingClientRect();
    // The chart may be scaled, as while a modal opens.
    this.#moveTo(
      this.#readout!.picture.rowAt(
        ((event.clientX - x) * this.#size[0]) / width,
        ((event.clientY - y) * this.#size[1]) / height,
      ),
    );
    if (event.type === 'pointerdown') plot.shadowRoot!.querySelector('div')!.focus({ preventScroll: true });
  }

  readonly #onKeydown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const last = this.#readout!.picture.rows.length - 1;
    const [row, page, down] = [this.#row ?? last, Math.ceil(last / 10), this.#host.horizontal ? 1 : -1];
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowDown: down,
      ArrowUp: -down,
      PageDown: down * page,
      PageUp: -down * page,
      Home: -last,
      End: last,
    };
    if (event.key in steps) this.#moveTo(Math.min(Math.max(row + steps[event.key]!, 0), last));
    else if (event.key === 'Escape' && this.#row !== undefined) this.#moveTo(undefined);
    else return;
    event.preventDefault();
  };

  /** To a screen reader the cursor is a slider, whose every step it reads out, also on a touch screen. */
  #renderControl(): unknown {
    if (!this.#hasCursor) return html`<div role="img" aria-label=${this.#name}></div>`;
    const { length } = this.#readout!.picture.rows;
    const row = this.#row ?? length - 1;
    return html`<div
      role="slider"
      tabindex="0"
      aria-label=${this.#name}
      aria-valuemin="1"
      aria-valuemax=${length}
      aria-valuenow=${row + 1}
      aria-valuetext=${this.#readout!.sentence(row)}
      @keydown=${this.#onKeydown}
      @focus=${({ target }: Event) => (target as Element).matches(':focus-visible') && this.#moveTo(this.#row ?? row)}
      @blur=${() => this.#moveTo(undefined)}
    ></div>`;
  }
}
