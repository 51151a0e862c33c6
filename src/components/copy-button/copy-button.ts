import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { hasContent } from '../../dom/content.js';
import { emit } from '../../dom/events.js';
import { elementsByIds } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import { number, text } from '../../element/attributes.js';
import { $setState } from '../../element/hooks.js';
import { labelsOf } from '../../forms/labels.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import type { IconName } from '../../icons/registry.js';
import { Copier } from '../../patterns/copier.js';
import { $pressed } from '../../patterns/pressable/hooks.js';
import { FluxButton } from '../button/button.js';
import { $shownIcon, $shownLabel } from '../button/hooks.js';
import styles from './copy-button.css';

/** A range of dates is written as in its `value` attribute. */
function textOfValue(value: unknown): string {
  const isRange = value && typeof value === 'object' && 'start' in value && 'end' in value;
  return isRange ? [value.start, value.end].join('/') : String(value ?? '');
}

/**
 * A button that copies text, and shows and announces that it has.
 *
 * @attr value - The text to copy.
 * @attr icon - The icon, in place of `clipboard`.
 * @fires copied - The text is on the clipboard.
 * @fires error - The browser refused, or there was nothing to copy.
 * @cssstate copied - It has just copied.
 */
export class FluxCopyButton extends FluxButton {
  static override styles: CSSResultGroup = [FluxButton.styles, styles];

  /** The id of the element whose value, or else text, is copied when there is no `value`. */
  @text() for!: string;

  /** The icon just after copying. */
  @text({ attribute: 'copied:icon', fallback: 'check' }) copiedIcon!: IconName;

  /** The label just after copying, which is also what is announced. */
  @text({ attribute: 'copied:label' }) copiedLabel!: string;

  /** How long it shows that it has copied, in milliseconds. */
  @number({ fallback: 2000 }) duration!: number;

  readonly #copier = new Copier(this);

  get #text(): string | undefined {
    if (this.value) return this.value;
    const [target] = elementsByIds(this, this.for);
    // A list item and a progress bar have a `value` too, which is not what they show.
    if (target && 'value' in target && 'validity' in target) return textOfValue(target.value);
    if (target) return target.innerText ?? target.textContent;
    warn(this, 'has nothing to copy. Give it a value, or the id of an element in "for".');
    return undefined;
  }

  override [$pressed](): void {
    void this.#copier
      .copy(this.#text, this.duration)
      .then((isCopied) => emit(this, isCopied ? 'copied' : 'error', { bubbles: isCopied }));
  }

  override get [$shownIcon](): string {
    const { outcome } = this.#copier;
    if (outcome) return outcome === 'copied' ? this.copiedIcon : 'exclamation-triangle';
    return super[$shownIcon] || 'clipboard';
  }

  override get [$shownLabel](): string {
    return this.#copier.outcome === 'copied' && hasContent(this) ? this.copiedLabel : '';
  }

  override [$controlAria](): Aria | undefined {
    const aria = super[$controlAria]();
    const isNamed = hasContent(this) || this.tooltip || labelsOf(this).length;
    return isNamed ? (aria ?? {}) : { ...aria, 'aria-label': translate(this, strings.copy) };
  }

  protected override render(): TemplateResult {
    this[$setState]('copied', this.#copier.outcome === 'copied');
    return html`${super.render()}${this.#copier.renderStatus(this.copiedLabel)}`;
  }
}
