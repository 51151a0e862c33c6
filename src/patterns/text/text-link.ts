import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag } from '../../element/attributes.js';
import { $afterFirstRender } from '../../element/hooks.js';
import type { ElementClass } from '../../element/mixin.js';
import popup from '../../overlay/popup.css';
import { $linkTarget, $renderControl } from '../pressable/hooks.js';
import type { PressableElement } from '../pressable/pressable.js';
import { withSubmitting } from '../pressable/submitter.js';
import { $renderTooltip } from '../tooltip/hooks.js';
import tooltip from '../tooltip/tooltip.css';
import { withTooltip } from '../tooltip/with-tooltip.js';
import { breakLongWords } from './long-words.js';
import styles from './text-link.css';

/** A link that flows and wraps with the text around it. */
export function textLink<T extends ElementClass<PressableElement>>(Base: T) {
  abstract class TextLink extends withTooltip(withSubmitting(Base)) {
    static override styles: CSSResultGroup = [popup, tooltip, styles];

    /** Opens the link in a new tab, unless `target` names another place. */
    @flag() external!: boolean;

    override get [$linkTarget](): string {
      return this.target || (this.external ? '_blank' : '');
    }

    override [$afterFirstRender](): void {
      super[$afterFirstRender]();
      breakLongWords(this);
    }

    protected override render(): TemplateResult {
      return html`${this[$renderControl](html`<slot></slot>`)}${this[$renderTooltip]()}`;
    }
  }
  return TextLink;
}
