import { html } from 'lit';
import { watchContent } from '../../dom/content.js';
import { flag, keyword, text } from '../../element/attributes.js';
import { withDisabled } from '../../element/disabled.js';
import { sizes, type Size } from '../../element/keywords.js';
import { SelectPartElement } from './part.js';

/**
 * Settings for the trigger of a listbox. Style it through `flux-select::part(box)`.
 *
 * @slot - With `slot="button"` on this element, what the trigger shows in place of the chosen option.
 * @attr disabled - The list cannot be opened. The select still posts its value.
 */
export class FluxSelectButton extends withDisabled(SelectPartElement) {
  /** What shows while nothing is chosen. */
  @text() placeholder!: string;

  /** The height: 40, 32 or 24px. */
  @keyword(['', ...sizes]) size!: Size | '';

  /** Gives the look of an invalid control. */
  @flag() invalid!: boolean;

  /** Adds a button that clears the choice. */
  @flag() clearable!: boolean;

  protected override render(): unknown {
    watchContent(this, this);
    return this.slot && html`<slot></slot>`;
  }
}
