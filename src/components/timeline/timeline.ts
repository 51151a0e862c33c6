import { html, type CSSResultGroup } from 'lit';
import { isVisible } from '../../dom/platform.js';
import { BoxWatcher } from '../../dom/watch-boxes.js';
import { flag, keyword } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $setState } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import layout from './layout.css';
import { itemRelation } from './relations.js';
import type { FluxTimelineItem } from './timeline-item.js';
import styles from './timeline.css';

/**
 * Events in order, joined by a line from the first that shows to the last.
 *
 * @slot - The items.
 * @cssprop --flux-timeline-item-gap - The room between items.
 * @cssprop --flux-timeline-content-gap - The room between an indicator and its content.
 */
export class FluxTimeline extends FluxElement {
  static override styles: CSSResultGroup = [styles, layout];

  /** Runs across the page, with each item's content below its indicator. It scrolls where its words do not fit. */
  @flag() horizontal!: boolean;

  /** Where an indicator is beside its content. */
  @keyword(['center', 'start', 'baseline', 'end']) align!: 'center' | 'start' | 'baseline' | 'end';

  /** `lg` makes the indicators larger. */
  @keyword(['', 'lg']) size!: '' | 'lg';

  readonly #items = new Children<FluxTimeline, FluxTimelineItem>(this, itemRelation);

  #ends: (FluxTimelineItem | undefined)[] = [];
  #scrolls = false;

  /** Only the page's styles can tell whether a class has hidden an item, and whether the items fit. */
  readonly #boxes: BoxWatcher = new BoxWatcher(this, {
    elements: () => [this, ...this.#items.all],
    read: () => this.#read(),
  });

  #read(): (() => void) | undefined {
    const shown = this.#items.all.filter((item) => isVisible(item));
    if (!shown.length) return undefined;
    const scrolls = this.horizontal && this.#isNarrowerThan(shown);
    if (scrolls === this.#scrolls && shown[0] === this.#ends[0] && shown.at(-1) === this.#ends[1]) return undefined;
    return () => {
      this.#markEnds(shown);
      this[$setState]('scrolls', (this.#scrolls = scrolls));
      const list = this.renderRoot.querySelector('div')!;
      if (scrolls) list.tabIndex = 0;
      else list.removeAttribute('tabindex');
    };
  }

  #isNarrowerThan(shown: FluxTimelineItem[]): boolean {
    const boxes = shown.map((item) => item.getBoundingClientRect());
    const width = Math.max(...boxes.map(({ right }) => right)) - Math.min(...boxes.map(({ left }) => left));
    return width > this.getBoundingClientRect().width + 1;
  }

  #markEnds(shown: FluxTimelineItem[]): void {
    this.#ends = [shown[0], shown.at(-1)];
    for (const item of this.#items.all) {
      item[$setState]('first', item === shown[0]);
      item[$setState]('last', item === shown.at(-1));
    }
  }

  protected override render(): unknown {
    return html`<div class="items" role="list"><slot></slot></div>`;
  }

  override [$afterRender](): void {
    super[$afterRender]();
    const { all } = this.#items;
    for (const item of all) item[$setState]('horizontal', this.horizontal);
    this.#markEnds(all.filter(({ hidden }) => !hidden));
    this.#boxes.readAgain();
  }
}
