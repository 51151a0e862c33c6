import { html, nothing, type CSSResultGroup } from 'lit';
import { hasContent, watchContent } from '../../dom/content.js';
import { keyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { colors, type Color } from '../../theme/colors.js';
import styles from './kanban-column-header.css';

/**
 * The head of a column.
 *
 * @slot - Replaces the heading and the count.
 * @slot actions - Buttons at the end.
 * @csspart heading - The heading.
 * @csspart count - The count.
 * @csspart badge - The badge.
 * @csspart subheading - The subheading.
 */
export class FluxKanbanColumnHeader extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The column's title, which a screen reader also hears as a card moves there. */
  @text() heading!: string;

  /** A quieter line below. */
  @text() subheading!: string;

  /** A number after the heading. */
  @text() count!: string;

  /** The words of a badge after those. */
  @text() badge!: string;

  /** The badge's colour. */
  @keyword(colors, { attribute: 'badge:color' }) badgeColor!: Color;

  /** The badge's icon. */
  @text({ attribute: 'badge:icon' }) badgeIcon!: string;

  /** The badge's variant. */
  @text({ attribute: 'badge:variant' }) badgeVariant!: string;

  protected override render(): unknown {
    const { badge } = this;
    const span = (part: string, words: string): unknown => (words ? html`<span part=${part}>${words}</span>` : nothing);
    watchContent(this, this);
    return html`
      <div class="title">
        ${hasContent(this) ? html`<slot></slot>` : [span('heading', this.heading), span('count', this.count)]}
        ${badge ? html`<flux-badge part="badge" size="sm" color=${this.badgeColor || nothing} icon=${this.badgeIcon || nothing} variant=${this.badgeVariant || nothing}>${badge}</flux-badge>` : nothing}
        ${span('subheading', this.subheading)}
      </div>
      <slot name="actions"></slot>
    `;
  }
}
