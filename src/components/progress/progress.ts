import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { focusable } from '../../a11y/focusable.js';
import { $controlAria } from '../../a11y/hooks.js';
import { watchContent } from '../../dom/content.js';
import { Sheet } from '../../dom/sheet.js';
import { keyword, number } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $addStyles } from '../../element/hooks.js';
import { renderSwallowed } from '../../element/unclosed.js';
import { labelsOf } from '../../forms/labels.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import palette from '../../theme/colors.css';
import { colors, type Color } from '../../theme/colors.js';
import styles from './progress.css';

/**
 * A bar that shows how far along something is. Name it with a field's label, a `<label for>` or `aria-label`.
 *
 * @csspart bar - The filled part.
 * @cssprop --flux-progress - For your styles to read: how far along it is, as a number from 0 to 100.
 * @cssprop --flux-progress-percentage - For your styles to read: the same as a percentage.
 */
export class FluxProgress extends focusable(FluxElement) {
  static override styles: CSSResultGroup = [palette, styles];

  /** Lets a `<label>` name it, as it would a native `<progress>`. */
  static formAssociated = true;

  /** How much is done. The bar shows no less than 0 and no more than `max`. */
  @number({ fallback: 0 }) value!: number;

  /** The value at which it is complete. */
  @number({ fallback: 100 }) max!: number;

  /** A colour in place of the accent. */
  @keyword([...colors, 'accent']) color!: Color | 'accent';

  /** Sets the variables on the host with no `style` attribute, which a morph would remove. */
  readonly #variables = new Sheet();

  get #range(): [value: number, max: number] {
    const max = this.max > 0 ? this.max : 100;
    return [Math.min(Math.max(this.value, 0), max), max];
  }

  override [$controlAria](): Aria {
    const [value, max] = this.#range;
    const field = this.closest('flux-field');
    if (field) watchContent(field, this);
    const labels = [...labelsOf(this), ...(field?.querySelectorAll('flux-label') ?? [])];
    const name = labels.length ? { 'aria-labelledby': labels } : { 'aria-label': translate(this, strings.progress) };
    return { ...name, 'aria-valuenow': value, 'aria-valuemax': max };
  }

  protected override render(): TemplateResult {
    const [value, max] = this.#range;
    const percent = (value * 100) / max;
    this.#variables.replace(`:host{--flux-progress:${percent};--flux-progress-percentage:${percent}%}`);
    this[$addStyles](this.#variables);
    return html`<div id="control" role="progressbar"><div part="bar"></div></div>${renderSwallowed()}`;
  }
}
