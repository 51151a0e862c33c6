import { html, type CSSResultGroup } from 'lit';
import { hasContent, watchContent } from '../../dom/content.js';
import { normalize } from '../../dom/normalize.js';
import { flag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $connected, $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { warnIfHolds } from '../../element/unclosed.js';
import parts from '../../forms/field-parts.css';
import { fieldRelation, renderError } from '../../forms/field-parts.js';
import { $hasMessage } from '../../forms/hooks.js';
import { serverMessage } from '../../forms/messages.js';
import type { IconName } from '../../icons/registry.js';
import styles from './error.css';
import { $follow, $text } from './hooks.js';

/**
 * Shows and announces an error: its own, the one that `setErrors` gave for its `name`, or that of its field's
 * control. With none, it takes no space.
 *
 * @slot - A message, in place of the attribute. It stays until the page removes it.
 * @csspart error - The message with its icon.
 * @csspart error-icon - The icon.
 * @cssstate shown - There is a message.
 */
export class FluxError extends FluxElement {
  static override styles: CSSResultGroup = [parts, styles];

  /** The key in a server's errors whose message shows here. Inside a field it is not needed. */
  @text() name!: string;

  /** A message to show. An edit of the field's control removes it. */
  @text() message!: string;

  /** The icon before the message, or `false` for none. */
  @text({ fallback: 'exclamation-triangle' }) icon!: IconName | 'false';

  /** Whether errors for keys below `name`, such as `items.0` for `items`, show here too. */
  @flag({ fallback: true }) deep!: boolean;

  readonly #field = new Parent(this, fieldRelation);
  #fromField = '';

  get [$text](): string {
    return this.message || serverMessage(this) || this.#fromField;
  }

  get [$hasMessage](): boolean {
    return !!this[$text] || hasContent(this);
  }

  /** Takes the message of the field's control. */
  [$follow](message: string): void {
    if (message !== this.#fromField) this.requestUpdate();
    this.#fromField = message;
  }

  override [$connected](): void {
    this.#fromField = '';
    watchContent(this, this);
  }

  protected override render(): unknown {
    warnIfHolds(this, 'flux-field,flux-input,flux-description,flux-error,[type=submit]');
    const icon = normalize(this.icon) === 'false' ? '' : this.icon;
    return renderError(this, hasContent(this) ? html`<slot></slot>` : this[$text], icon);
  }

  override [$afterRender](): void {
    this[$setState]('shown', this[$hasMessage]);
    this.#field.notify();
  }
}
