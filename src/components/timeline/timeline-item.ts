import { html, nothing, type CSSResultGroup } from 'lit';
import { keyword } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { Parent } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import layout from './layout.css';
import { itemRelation } from './relations.js';
import status from './status.css';
import styles from './timeline-item.css';

/**
 * One event of a timeline.
 *
 * @slot - An indicator and content, or a block.
 * @csspart line - The line before the indicator, and the one after it.
 * @cssstate horizontal - Its timeline runs across the page.
 * @cssstate first - It is the first that shows.
 * @cssstate last - It is the last that shows.
 */
export class FluxTimelineItem extends FluxElement {
  static override styles: CSSResultGroup = [styles, layout, status];

  /** How far the event has come, which the indicator and the lines show, and a screen reader hears. */
  @keyword(['', 'complete', 'current', 'incomplete']) status!: '' | 'complete' | 'current' | 'incomplete';

  /** Where the indicator is beside the content. The default is the timeline's. */
  @keyword(['', 'center', 'start', 'baseline', 'end']) align!: '' | 'center' | 'start' | 'baseline' | 'end';

  /** `lg` makes the indicator larger. */
  @keyword(['', 'lg']) size!: '' | 'lg';

  constructor() {
    super();
    new Parent(this as FluxTimelineItem, itemRelation, 'flux-timeline');
  }

  protected override render(): unknown {
    const { status: state } = this;
    const words = state === 'complete' ? strings.eventComplete : state === 'incomplete' && strings.eventIncomplete;
    return html`<div role="listitem" aria-current=${state === 'current' ? 'step' : nothing}>
      <div class="line before" part="line"></div>
      <div class="line after" part="line"></div>
      <slot></slot>
      ${words ? html`<span>${translate(this, words)}</span>` : nothing}
    </div>`;
  }
}
