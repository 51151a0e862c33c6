import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag } from '../../element/attributes.js';
import { breakLongWords } from '../../element/long-words.js';
import { InlinePressable } from '../../forms/inline-pressable.js';
import popup from '../../overlay/popup.css';
import tooltip from '../../overlay/tooltip.css';
import styles from './text-link.css';

/** A link that flows and wraps with the text around it. */
export abstract class TextLink extends InlinePressable {
  static override styles: CSSResultGroup = [popup, tooltip, styles];

  /** Opens the link in a new tab, unless `target` names another place. */
  @flag() external!: boolean;

  protected override get linkTarget(): string {
    return this.target || (this.external ? '_blank' : '');
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    breakLongWords(this);
  }

  protected override render(): TemplateResult {
    return html`${this.renderControl(html`<slot></slot>`)}${this.renderTooltip()}`;
  }
}
