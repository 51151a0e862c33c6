import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { emit } from '../../dom/events.js';
import { readStored, store } from '../../dom/storage.js';
import { isRtl, pathOf } from '../../dom/tree.js';
import { flag, nativeFlag, number, text } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $byId, $renderNow, $setState } from '../../element/hooks.js';
import { $revealContent } from '../../forms/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { hasModifier, inlineStep } from '../../list/keys.js';
import { followDrag } from '../../patterns/drag.js';
import { clamp } from '../../patterns/steps.js';
import styles from './split-panel.css';

/** The number in a text, if it is a percentage. */
const readShare = (text: string | null): number | undefined =>
  text?.trim() && +text >= 0 && +text <= 100 ? +text : undefined;

/**
 * Two panes, and a divider between them that the user drags or moves with the arrow keys.
 *
 * @slot start - The first pane.
 * @slot end - The second pane.
 * @attr {number} value - The share of the first pane at first, in percent. It is 50 by default.
 * @fires input - The user is moving the divider.
 * @fires change - The user has moved it.
 * @csspart start - The first pane.
 * @csspart end - The second pane.
 * @csspart divider - The divider.
 * @cssstate collapsed - The first pane has no room.
 */
export class FluxSplitPanel extends withOwnEditListeners(FluxElement) {
  static override styles: CSSResultGroup = styles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** The least share of the first pane, in percent. */
  @number({ fallback: 0 }) min!: number;

  /** The greatest share of the first pane, in percent. */
  @number({ fallback: 100 }) max!: number;

  /** How far an arrow key moves. */
  @number({ fallback: 1 }) step!: number;

  /** How far Shift with an arrow, Page Up and Page Down move. */
  @number({ fallback: 10 }) bigStep!: number;

  /** Puts the first pane above the second. Give the element a height. */
  @flag() vertical!: boolean;

  /** Enter, a double click or a drag to the edge closes the first pane, whatever `min` is. Its value is then 0. */
  @flag() collapsible!: boolean;

  /** A key of `localStorage`. The user's value is kept under it as a plain number, such as `37.5`, and outranks the attribute. */
  @text() persist!: string;

  /** The divider's name. */
  @text() label!: string;

  /** The divider cannot be moved. */
  @nativeFlag() disabled!: boolean;

  #value?: number;
  #stored?: [key: string, share?: number];
  #beforeCollapse?: number;

  /** The present share of the first pane, in percent. */
  get value(): number {
    const { persist } = this;
    if (this.#stored?.[0] !== persist) this.#stored = [persist, persist ? readShare(readStored(persist)) : undefined];
    return this.#allowed(this.#value ?? this.#stored[1] ?? this.#default);
  }

  set value(value: number | string | null) {
    const share = parseFloat(String(value));
    this.#value = isNaN(share) ? undefined : share;
    this.requestUpdate();
  }

  get #default(): number {
    return readShare(this.getAttribute('value')) ?? 50;
  }

  #allowed(share: number): number {
    return this.collapsible && share <= 0 ? 0 : +clamp(clamp(share, this.min, this.max), 0, 100).toFixed(2);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'value' && old !== value && this.hasUpdated) {
      this.#value = undefined;
      this.#stored = [this.persist];
    }
    super.attributeChangedCallback(name, old, value);
  }

  override focus(options?: FocusOptions): void {
    this[$byId]('divider')?.focus(options);
  }

  /** Gives room to a closed pane that has a control in error. */
  [$revealContent](control: Element): void {
    const pane = this.shadowRoot?.querySelector('[inert]');
    if (!pane || !pathOf(control).includes(pane)) return;
    this.#jump([this.#beforeCollapse, this.#default].find((share) => share && share < 100) ?? 50);
    this[$renderNow]();
  }

  #move(share: number): void {
    if (this.#allowed(share) === this.value) return;
    this.value = this.#allowed(share);
    emit(this, 'input', { bubbles: true, composed: true });
  }

  #finish(before: number): void {
    if (this.value === before) return;
    if (before) this.#beforeCollapse = before;
    if (this.persist) store(this.persist, String(this.value));
    emit(this, 'change', { bubbles: true });
  }

  #jump(share: number): void {
    const before = this.value;
    this.#move(share);
    this.#finish(before);
  }

  #toggle(): void {
    if (this.collapsible && !this.disabled)
      this.#jump(this.value ? 0 : (this.#beforeCollapse ?? (this.#default || 50)));
  }

  #onKeydown(event: KeyboardEvent): void {
    const { key } = event;
    const page = +(key === 'PageDown') - +(key === 'PageUp');
    const way = page || (this.vertical ? +(key === 'ArrowDown') - +(key === 'ArrowUp') : inlineStep(event, this));
    if (hasModifier(event) || event.defaultPrevented || this.disabled || !(way || /^(Home|End|Enter)$/.test(key)))
      return;
    event.preventDefault();
    if (key === 'Enter') this.#toggle();
    else if (!way) this.#jump(key === 'Home' ? this.min : this.max);
    else if (this.value || way > 0)
      this.#jump(Math.max(this.value + way * (page || event.shiftKey ? this.bigStep : this.step), this.min));
  }

  #onPointerdown(down: PointerEvent): void {
    if (down.button || this.disabled) return;
    const before = this.value;
    const { width, height } = this[$byId]('panes')!.getBoundingClientRect();
    const [axis, length] = this.vertical
      ? (['clientY', height] as const)
      : (['clientX', isRtl(this) ? -width : width] as const);
    // A frame in a pane would take the pointer's moves.
    if (down.isTrusted) (down.target as Element).setPointerCapture(down.pointerId);
    const move = (event: PointerEvent): void => {
      const share = before + ((event[axis] - down[axis]) / length) * 100;
      this.#move(share < this.min / 2 ? 0 : share);
    };
    followDrag(down, { move, end: () => this.#finish(before) });
  }

  protected override render(): TemplateResult {
    const { value, disabled } = this;
    this[$setState]('collapsed', !value);
    return html`<div id="panes" .style=${`--_before:${value}fr;--_after:${+(100 - value).toFixed(2)}fr`}>
      <div id="start" part="start" ?inert=${!value}><slot name="start"></slot></div>
      <div
        id="divider"
        part="divider"
        role="separator"
        tabindex=${disabled ? nothing : 0}
        aria-label=${this.label || translate(this, strings.resize)}
        aria-controls="start"
        aria-orientation=${this.vertical ? 'horizontal' : 'vertical'}
        aria-valuenow=${value}
        aria-valuemin=${this.collapsible ? 0 : this.min}
        aria-valuemax=${this.max}
        aria-disabled=${disabled || nothing}
        @keydown=${this.#onKeydown}
        @pointerdown=${this.#onPointerdown}
        @dblclick=${this.#toggle}
      ></div>
      <div part="end" ?inert=${value === 100}><slot name="end"></slot></div>
    </div>`;
  }
}
