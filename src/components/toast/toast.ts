import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { swallow } from '../../dom/events.js';
import { togglePopover } from '../../dom/platform.js';
import { safeHref } from '../../dom/safe-href.js';
import { hasFocusWithin } from '../../dom/tree.js';
import { flag, keywords } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $byId, $connected } from '../../element/hooks.js';
import { renderSwallowed } from '../../element/unclosed.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { $isHeld } from './hooks.js';
import type { ToastAction, ToastLink } from './options.js';
import { toastPositions, type ToastPosition } from './positions.js';
import { mostShown, queue, type Toast } from './queue.js';
import type { FluxToastGroup } from './toast-group.js';
import styles from './toast.css';

const icons = { success: 'check-circle', warning: 'exclamation-triangle', danger: 'exclamation-circle' };

/**
 * Says where toasts show and how they look. Place it once, or not at all: `toast()` and the `toast-show` event work
 * without it. Five show at most, and the rest wait their turn.
 */
export class FluxToast extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The corner or edge of the screen. */
  @keywords(toastPositions, { fallback: 'bottom end' }) position!: ToastPosition;

  /** Makes toasts dark on a light page, and light on a dark one. */
  @flag() invert!: boolean;

  #touched = false;
  #lastFocused?: HTMLElement | null;

  /** Whether the user is at the toasts, so that their time stands still. A touch leaves `:hover` behind. */
  get [$isHeld](): boolean {
    const stack = this[$byId]('stack');
    return !!stack && ((!this.#touched && stack.matches(':hover')) || hasFocusWithin(stack));
  }

  override [$connected](): void {
    if (this !== queue.standIn) queue.hosts.add(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queue.hosts.delete(this);
  }

  #close(toast: Toast): void {
    if (hasFocusWithin(this)) (this.#lastFocused ?? this.closest('dialog'))?.focus({ preventScroll: true });
    queue.close(toast);
  }

  #onFocus({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && !this.shadowRoot!.contains(relatedTarget as Node))
      this.#lastFocused = relatedTarget as HTMLElement;
  }

  #onKeydown(event: KeyboardEvent, toast: Toast): void {
    if (event.key !== 'Escape') return;
    swallow(event);
    this.#close(toast);
  }

  #renderChoice(toast: Toast, choice?: Partial<ToastLink & ToastAction>): TemplateResult | typeof nothing {
    if (!choice?.label) return nothing;
    const { label, href, download } = choice;
    const kind = choice === toast.link ? 'link' : 'action';
    const onClick = (event: MouseEvent): void => {
      const { Livewire } = window as { Livewire?: { navigate(href: string): void } };
      if (choice.navigate && Livewire && href && safeHref(this, href) && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        Livewire.navigate(href);
      }
      // A link that has left the page is not followed, so the toast closes in a later turn.
      if (choice.dismiss !== false) setTimeout(() => this.#close(toast));
      if (choice.event) dispatchEvent(new CustomEvent(choice.event, { detail: choice.params ?? {} }));
      choice.onClick?.(event);
    };
    return href
      ? html`<a
          class=${kind}
          href=${safeHref(this, String(href)) ?? nothing}
          target=${choice.target ?? nothing}
          rel=${choice.rel ?? nothing}
          download=${download === true ? '' : download || nothing}
          @click=${onClick}
        >${label}</a>`
      : html`<button type="button" class=${kind} @click=${onClick}>${label}</button>`;
  }

  #renderToast(toast: Toast): TemplateResult {
    const { heading, text, variant } = toast;
    const icon = variant && Object.hasOwn(icons, variant) ? icons[variant] : '';
    return html`<div
      class="toast"
      ?data-leaving=${toast.isLeaving}
      ?inert=${toast.isLeaving}
      aria-hidden=${toast.isLeaving ? 'true' : nothing}
      role=${variant === 'danger' ? 'alert' : nothing}
      @keydown=${(event: KeyboardEvent) => this.#onKeydown(event, toast)}
    >
      ${renderIcon(this, icon, 'mini', 'icon', variant)}
      <div class="words">
        ${heading ? html`<div>${String(heading)}</div>` : nothing}
        <div>${String(text ?? '')}</div>
        ${this.#renderChoice(toast, toast.link)}
      </div>
      ${this.#renderChoice(toast, toast.action)}
      <button type="button" class="close" aria-label=${translate(this, strings.close)} @click=${() => this.#close(toast)}>
        ${renderIcon(this, 'x-mark', 'micro')}
      </button>
    </div>`;
  }

  protected override render(): TemplateResult {
    if (queue.host !== this) return renderSwallowed();
    // A stand-in looks as the page's own element says.
    const [model = this] = this === queue.standIn ? queue.hosts : [];
    const group = model.closest<FluxToastGroup>('flux-toast-group');
    const { position } = group?.hasAttribute('position') ? group : model;
    const { shown, waiting } = queue;
    const classes = `${position} ${model.invert ? 'invert' : ''} ${group && !group.expanded ? 'piled' : ''}`;
    return html`
      <section
        id="stack"
        popover="manual"
        class=${classes}
        aria-label=${translate(this, strings.notifications)}
        aria-live="polite"
        @focusin=${this.#onFocus}
        @pointerover=${(event: PointerEvent) => (this.#touched = event.pointerType === 'touch')}
      >
        ${shown.size === mostShown && waiting.size ? html`<div id="waiting" aria-hidden="true">+${waiting.size}</div>` : nothing}
        ${repeat(
          shown,
          (toast) => toast,
          (toast) => this.#renderToast(toast),
        )}
      </section>
      ${renderSwallowed()}
    `;
  }

  override [$afterRender](): void {
    const stack = this[$byId]('stack');
    if (!stack || !this.isConnected) this.#lastFocused = undefined;
    else togglePopover(stack, true);
    // Of more toasts than fit, the newest show. In a reversed column they lie at a negative offset.
    if (stack) stack.scrollTop = stack.scrollHeight * (stack.matches('.top') ? -1 : 1);
  }
}
