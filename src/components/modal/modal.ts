import { html, nothing, render, type CSSResultGroup, type TemplateResult } from 'lit';
import { applyAria } from '../../a11y/aria.js';
import { textOf, watchContent } from '../../dom/content.js';
import { afterDispatch, emit } from '../../dom/events.js';
import { emitStateEdit } from '../../dom/frameworks.js';
import { normalize } from '../../dom/normalize.js';
import { hasRendering } from '../../dom/platform.js';
import { elementsByIds, pathOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { flag, isOn, keyword, openKeyword, text } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $byId, $connected, $renderNow, $setState } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { adoptPageStyles } from '../../element/page-styles.js';
import { Children, createRelation, shield, type Relation } from '../../element/relations.js';
import { fieldRelation } from '../../forms/field-parts.js';
import { $revealContent } from '../../forms/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { ModalDialog } from '../../overlay/modal-dialog.js';
import surface from '../../overlay/surface.css';
import { emitToggle } from '../../overlay/toggle-events.js';
import { takesFocus } from '../../overlay/trigger.js';
import { $open, $openedAs, $prepare } from './hooks.js';
import { fitDialog } from './fit.js';
import styles from './modal.css';
import pageStyles from './modal.page.css';
import { connectedModals } from './registry.js';
import { listenForRequests } from './requests.js';

export const modalRelation: Relation<FluxModal, FluxElement> = createRelation();

let prepared = false;

/**
 * A dialog above the page, or a flyout at its edge. Classes on it size and style the panel.
 *
 * @slot - The content. Its first heading names the dialog.
 * @slot trigger - What opens it, in place of a `flux-modal-trigger`.
 * @attr {boolean} show - Opens it when the attribute arrives, and closes it when the attribute goes.
 * @attr {'body'} scroll - `body` scrolls a tall modal as a whole, and not inside its panel.
 * @attr {string} aria-label - The dialog's name, if it has no heading.
 * @fires beforetoggle - It is about to open or close. An opening can be cancelled.
 * @fires toggle - It has opened or closed.
 * @fires cancel - The user pressed Escape or clicked outside. Cancelling this keeps it open.
 * @fires close - It has closed, for any reason.
 * @fires input - It has opened or closed, other than by setting `value`. A form around it does not hear.
 * @fires change - The same, straight after `input`.
 * @csspart dialog - The native dialog, while it is open.
 * @csspart close - The close button.
 * @csspart close-icon - The icon in the close button.
 * @cssstate open - It is open.
 */
export class FluxModal extends withOwnEditListeners(FluxElement) {
  static override styles: CSSResultGroup = [surface, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'show', 'aria-label', 'aria-labelledby', 'aria-describedby', 'class', 'style'];
  }

  /** What triggers, `modal(name)` and a server's events know it by. */
  @text() name!: string;

  /** `floating` sets a flyout off from the edges, `bare` has no panel, and `flyout` is the same as that attribute. */
  @openKeyword('default') variant!: Variant<'default' | 'floating' | 'bare' | 'flyout'>;

  /** Slides in at an edge of the screen. */
  @flag() flyout!: boolean;

  /** The edge of a flyout. `right` and `left` swap in right-to-left text. */
  @keyword(['right', 'left', 'bottom']) position!: 'right' | 'left' | 'bottom';

  /** Whether a click outside closes it. */
  @flag({ fallback: true }) dismissible!: boolean;

  /** Whether Escape closes it. */
  @flag({ fallback: true }) escapable!: boolean;

  /** Whether it has a close button. A `bare` modal has none unless this is given. */
  @flag({ fallback: null }) closable!: boolean | null;

  /** Focuses the first control on opening, when none has `autofocus`. */
  @flag() focusable!: boolean;

  /** The value of the button that submitted a `method="dialog"` form in it. */
  returnValue = '';

  /** While it is shown, the name that it had on opening. */
  declare [$openedAs]?: string;

  #value = false;
  readonly #dialog = new ModalDialog(this, {
    cancel: (cause) => {
      const allowed = cause === 'escape' ? this.escapable : this.dismissible;
      if (allowed && emit(this, 'cancel', { cancelable: true })) this.close();
    },
    closed: () => this.close(),
    initialFocus: () => {
      const all = (selector: string): HTMLElement[] => [...this.querySelectorAll<HTMLElement>(selector)];
      return [...all('[autofocus]'), ...(this.focusable ? all('*').filter(takesFocus) : [])];
    },
  });

  constructor() {
    super();
    new Children(this, modalRelation, () => {});
    shield(this, fieldRelation);
  }

  /** Whether it is open. Setting it fires no `input`. */
  get value(): boolean {
    return this.#value;
  }

  set value(open: boolean) {
    this.#set(!!open);
  }

  /** `show()` opens it. Assigning to it, as a framework does for the attribute, sets that. */
  get show(): () => void {
    return () => this[$open]();
  }

  set show(shown: boolean | string | (() => void)) {
    this.toggleAttribute('show', isOn(shown));
  }

  /** Opens it, and gives `opener` the focus afterwards. */
  [$open](opener?: HTMLElement): void {
    if (this.#set(true, opener)) emitStateEdit(this);
  }

  /** Opens for an invalid control that keeps a form outside it from being sent. */
  [$revealContent](control: HTMLInputElement): void {
    if (control.form && !this.contains(control.form) && !control.validity.valid) this[$open]();
  }

  /** Fetches the close button's icon and words, and compiles the template, ahead of a page's first opening. */
  [$prepare](): void {
    if (!prepared) render(this.#renderDialog(), new DocumentFragment());
    prepared = true;
  }

  /** Closes it. */
  close(): void {
    if (!this.#set(false)) return;
    emitStateEdit(this);
    // A binding that waits for the user to leave a control waits for this.
    emit(this, 'blur');
  }

  /** Tells whether the state has changed. */
  #set(open: boolean, opener?: HTMLElement): boolean {
    if (open === this.#value || !emitToggle([this], 'beforetoggle', open)) return false;
    this.#value = open;
    this[$openedAs] = undefined;
    if (open) this.#present(opener);
    else this.#withdraw();
    if (open !== this.#value) return false;
    emitToggle([this], 'toggle', open);
    // After `input`, so that a listener finds its binding up to date, and in a later turn, as from a native dialog.
    if (!open) queueMicrotask(() => emit(this, 'close'));
    return true;
  }

  #present(opener?: HTMLElement): void {
    if (!this.isConnected || !this.#value || this.#dialog.element) return;
    this[$openedAs] ??= this.name;
    this[$renderNow]();
    this.#dialog.open(this[$byId]<HTMLDialogElement>('dialog')!, opener);
    if (this.#value) addEventListener('resize', this.#fit);
  }

  readonly #fit = (): void => {
    const dialog = this[$byId]('dialog');
    if (dialog && hasRendering()) fitDialog(dialog, this, getComputedStyle(this.shadowRoot!.firstElementChild!));
  };

  #withdraw(): void {
    const dialog = this.#dialog.element;
    this.requestUpdate();
    // A modal that is inside this one would go out of sight and leave the page inert.
    if (dialog) for (const inner of connectedModals) if (pathOf(inner).includes(dialog)) inner.close();
    this.#dialog.close();
    removeEventListener('resize', this.#fit);
  }

  override [$connected](): void {
    adoptPageStyles(this, pageStyles.cssText);
    connectedModals.add(this);
    listenForRequests();
    // Its content, which may have `autofocus`, is upgraded after it is.
    if (this.#value) queueMicrotask(() => this.#present());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connectedModals.delete(this);
    // It stays open if it is only being moved.
    this.#withdraw();
    if (this.#value) queueMicrotask(() => this.isConnected || this.#set(false));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'show' || old === value) return;
    const shown = isOn(value);
    if (this.hasUpdated) this.value = shown;
    else this.#value = shown;
  }

  /** A form with `method="dialog"` does not find its dialog through a slot. */
  #onSubmit(event: SubmitEvent): void {
    const { submitter, target } = event;
    const method = submitter?.getAttribute('formmethod') ?? unshadowed(target as Element).getAttribute('method');
    if (normalize(method) !== 'dialog') return;
    afterDispatch(event, () => {
      event.preventDefault();
      this.returnValue = submitter?.getAttribute('value') ?? '';
      this.close();
    });
  }

  #onTriggerSlot(event: Event): void {
    const slot = event.currentTarget as HTMLSlotElement;
    if (event.type === 'click') this[$open](event.target as HTMLElement);
    else this[$setState]('has-trigger', slot.assignedElements().length);
  }

  get #hasCloseButton(): boolean {
    return this.closable ?? this.variant !== 'bare';
  }

  #renderDialog(): TemplateResult {
    return html`<dialog
      id="dialog"
      class="surface"
      part="dialog"
      tabindex="-1"
      @submit=${this.#onSubmit}
      closedby=${this.escapable ? nothing : 'none'}
    >
      <div class="sheet">
        <slot></slot>
        ${
          this.#hasCloseButton
            ? html`<div class="corner"><button part="close" aria-label=${translate(this, strings.close)} @click=${this.close}>
              ${renderIcon(this, 'x-mark', 'mini', 'close-icon')}
            </button></div>`
            : nothing
        }
      </div>
    </dialog>`;
  }

  protected override render(): TemplateResult {
    const { isLeaving } = this.#dialog;
    const isShown = this.#value || isLeaving;
    this[$setState]('open', this.#value);
    this[$setState]('leaving', isLeaving);
    this[$setState]('closable', isShown && this.#hasCloseButton);
    this[$setState]('flyout', this.flyout || this.variant === 'flyout');
    return html`
      <slot name="trigger" @click=${this.#onTriggerSlot} @slotchange=${this.#onTriggerSlot}></slot>
      ${isShown ? this.#renderDialog() : nothing}
    `;
  }

  override [$afterRender](): void {
    const dialog = this[$byId]('dialog');
    if (!dialog) return;
    this.#fit();
    watchContent(this, this);
    const named = (attribute: string): Element[] => elementsByIds(this, this.getAttribute(attribute));
    const heading = named('aria-labelledby')[0] ?? this.querySelector('flux-heading,h1,h2,h3,h4,[role=heading]');
    applyAria(dialog, {
      'aria-label': this.ariaLabel || (heading && textOf(heading)) || this.name || null,
      'aria-describedby': named('aria-describedby'),
    });
  }
}
