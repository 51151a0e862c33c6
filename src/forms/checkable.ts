import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../element/aria.js';
import { nativeFlag } from '../element/attributes.js';
import { afterDispatch } from '../element/events.js';
import { hasContent, watchContent } from '../element/text.js';
import styles from './checkable.css';
import { displaysOf, fields, messageOf } from './feedback.js';
import { renderBadge, renderError } from './field-parts.js';
import { FormControlElement, type FormValue } from './form-control.js';
import { interceptInput } from './native.js';
import { submitImplicitly } from './submit.js';
import { forgetsState } from './values.js';

/** What takes a click for itself, as it does inside a native label. */
export const interactive = 'a[href],button,input,select,textarea,label,summary';

/**
 * A control that is on or off, around a native checkbox or radio.
 *
 * @slot - The label, in place of the attribute.
 * @csspart control - The native input, which is transparent and carries the focus ring.
 * @csspart indicator - What shows the state.
 * @cssstate checked - The control is on.
 * @cssstate disabled - The control is disabled, by itself or by what is around it.
 */
export abstract class CheckableElement extends FormControlElement {
  static override styles: CSSResultGroup = [FormControlElement.styles, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** Whether it is on at first, and after a reset. */
  @nativeFlag({ attribute: 'checked' }) defaultChecked!: boolean;

  /** @internal The state that a user or a script has given it. */
  ownState?: boolean;

  /** @internal The state that it last showed. */
  shownChecked = false;

  #native?: HTMLInputElement;
  #typeHinted = false;
  #boundAsValue = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** @internal */
  protected get kind(): 'checkbox' | 'radio' {
    return 'checkbox';
  }

  protected get native(): HTMLInputElement {
    if (this.#native) return this.#native;
    const native = (this.#native = Object.assign(document.createElement('input'), { id: 'control', type: this.kind }));
    native.setAttribute('part', 'control');
    interceptInput(native, (event) => event.stopImmediatePropagation());
    native.addEventListener('change', () => {
      // Tools that fill in forms send no click.
      if (native.checked !== this.checked) this.checked = native.checked;
      this.edited();
    });
    native.addEventListener('keypress', (event) => {
      if (event.key === 'Enter') afterDispatch(event, () => submitImplicitly(this));
    });
    return native;
  }

  /** `checkbox` or `radio`, by which bindings know how to treat it. Assigning changes nothing. */
  get type(): string {
    return this.kind;
  }

  set type(_hint: string) {
    this.#typeHinted = true;
  }

  /**
   * What the form posts while it is on.
   * @attr value
   */
  get value(): string {
    return this.#boundAsValue ? (this.checked as never) : this.postedValue;
  }

  set value(value: string) {
    // Without `type="checkbox"`, Vue's `v-model` writes its boolean here, and reads it back from here.
    this.#boundAsValue = typeof value === 'boolean' && this.kind === 'checkbox' && !this.#typeHinted;
    if (this.#boundAsValue) this.checked = !!value;
    else this.setAttribute('value', value ?? '');
  }

  /** @internal */
  protected get postedValue(): string {
    return this.getAttribute('value') ?? 'on';
  }

  /** Whether it is on now. The `checked` attribute is only its default. */
  get checked(): boolean {
    return this.ownState ?? this.defaultChecked;
  }

  set checked(checked: boolean) {
    this.ownState = !!checked;
    this.changed();
  }

  override click(): void {
    if (this.isConnected) this.performUpdate();
    if (this.control) this.control.click();
    else super.click();
  }

  /** @internal Does what a press does. It returns how to undo that, or nothing if nothing has changed. */
  protected press(): (() => void) | undefined {
    const { checked } = this;
    this.checked = !checked;
    return () => (this.checked = checked);
  }

  /** The whole element is the label. A `<label>` inside would have the page hear each click twice. */
  #onClick(event: Event): void {
    const path = event.composedPath() as Element[];
    const onInput = path[0] === this.native;
    const within = path.slice(0, path.indexOf(this));
    if (this.isDisabled || (!onInput && within.some((each) => each.matches?.(`${interactive},#error`)))) return;
    const undo = this.press();
    const finish = (): void => {
      if (onInput) return;
      // A label around this element must not press it again.
      if (within.length && this.closest('label')) event.preventDefault();
      this.focus();
      if (undo) this.edited();
    };
    afterDispatch(event, finish, undo);
  }

  protected override sync(): void {
    const { native, checked } = this;
    if (native.checked !== checked) native.checked = checked;
    native.required = this.required && this.kind === 'checkbox';
    this.shownChecked = checked;
    this.setState('checked', checked);
    this.setState('disabled', this.isDisabled);
    super.sync();
  }

  protected formValue(): FormValue {
    return this.checked ? this.postedValue : null;
  }

  protected override formState(): FormValue {
    return forgetsState(this) ? null : String(this.checked);
  }

  protected reset(): void {
    this.ownState = undefined;
  }

  protected restore(state: FormValue): void {
    if (String(this.checked) !== state) this.checked = state === 'true';
  }

  override get showsMessages(): boolean {
    return super.showsMessages || hasContent(this);
  }

  protected override controlAria(): Aria {
    const aria = super.controlAria();
    if (!this.label && hasContent(this)) (aria['aria-labelledby'] as Element[]).unshift(this.byId('label')!);
    return aria;
  }

  /** @internal The input and its indicator, then the words. `icons` go before and after the label. */
  protected renderChoice(icon?: unknown, iconTrailing?: unknown): TemplateResult {
    watchContent(this, this);
    const content = hasContent(this);
    const slot = content ? html`<slot class="content"></slot>` : nothing;
    const { label } = this;
    const description = this.description || this.descriptionTrailing;
    const error = !fields.has(this) && !displaysOf(this).length && messageOf(this);
    const hasWords = label || content || description || error || icon;
    const words =
      hasWords &&
      html`
      <div class="text" aria-disabled=${this.isDisabled || nothing}>
        <span id="label" part="label" class=${this.labelSrOnly ? 'sr-only' : nothing}>
          ${icon}${label || slot}${renderBadge(this.badge)}${iconTrailing}
        </span>
        ${description ? html`<div class="description" part="description">${description}</div>` : nothing}
        ${label && slot}
        ${renderError(this, error)}
      </div>
    `;
    return html`${this.native}<span class="indicator ${this.kind}" part="indicator"></span>${words || nothing}`;
  }
}
