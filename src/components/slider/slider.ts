import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { applyAria, type Aria } from '../../a11y/aria.js';
import { $control, $controlAria } from '../../a11y/hooks.js';
import { textOf } from '../../dom/content.js';
import { afterDispatch, emit } from '../../dom/events.js';
import { isRtl } from '../../dom/tree.js';
import { flag, keyword, number } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $byId, $isDisabled } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formValue, $renderField } from '../../forms/hooks.js';
import { interceptInput } from '../../forms/native.js';
import { submitImplicitly } from '../../forms/submit.js';
import { entriesOf } from '../../forms/values.js';
import * as strings from '../../i18n/en.js';
import { numberFormat } from '../../i18n/numbers.js';
import { languageOf, translate } from '../../i18n/translate.js';
import { hasModifier, inlineStep } from '../../list/keys.js';
import { followDrag } from '../../patterns/drag.js';
import { withHeldValue } from '../../patterns/held-value/held-value.js';
import { $heldText, $hold } from '../../patterns/held-value/hooks.js';
import { afterSteps, clamp, decimalsOf, stepsTo } from '../../patterns/steps.js';
import { $fractionOf } from './hooks.js';
import { tickRelation } from './relations.js';
import styles from './slider.css';

/**
 * A number, or with `range` two, chosen along a track.
 *
 * @slot - `flux-slider-tick`s.
 * @attr value - The value at first and after a reset: `40`, or for a range `20,80`.
 * @csspart track - The whole track.
 * @csspart fill - The chosen stretch of the track.
 * @csspart thumb - Each thumb.
 * @csspart control - The unseen native slider in each thumb.
 */
export class FluxSlider extends withHeldValue(formControl(FluxElement)) {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** The lowest value. */
  @number({ fallback: 0 }) min!: number;

  /** The highest value. */
  @number({ fallback: 100 }) max!: number;

  /** The interval between values. */
  @number({ fallback: 1 }) step!: number;

  /** How far Shift with an arrow, Page Up and Page Down move. It is ten steps by default. */
  @number({ fallback: null }) bigStep!: number | null;

  /** Has two thumbs, and a pair of numbers for its value. */
  @flag() range!: boolean;

  /** The fewest steps between the thumbs of a range. */
  @number({ fallback: 0 }) minStepsBetween!: number;

  /** Where the ticks are. */
  @keyword(['below', 'inside'], { attribute: 'tick:position' }) tickPosition!: 'below' | 'inside';

  readonly #ticks = new Children(this, tickRelation);
  #placed?: { key: string; positions: number[] };

  /** Always `range`, by which bindings know how to treat it. */
  get type(): string {
    return 'range';
  }

  /** The present number, or for a range both. It is always on a step, between `min` and `max`. */
  get value(): number | number[] {
    const values = this.#positions.map((position) => this.#valueAt(position));
    return this.range ? values : values[0]!;
  }

  set value(value: number | string | readonly (number | string)[] | null) {
    this[$hold](String(value ?? ''));
  }

  get #step(): number {
    return this.step > 0 ? this.step : 1;
  }

  get #lastPosition(): number {
    return Math.max(Math.floor(stepsTo(this.min, this.#step, this.max)), 0);
  }

  get #gap(): number {
    return clamp(Math.ceil(this.minStepsBetween), 0, this.#lastPosition);
  }

  #valueAt(position: number): number {
    return afterSteps(this.min, this.#step, position);
  }

  /** Where each thumb is, in steps from `min`. */
  get #positions(): number[] {
    // A render and the form each ask several times.
    const key = [this[$heldText], this.min, this.max, this.step, this.range, this.minStepsBetween].join(' ');
    if (this.#placed?.key !== key) this.#placed = { key, positions: this.#readPositions() };
    return this.#placed.positions;
  }

  #readPositions(): number[] {
    const last = this.#lastPosition;
    const given = this[$heldText]
      .replace(/[[\]"]/g, '')
      .split(',')
      .map(parseFloat);
    const [first = 0, second = last] = given.map((value) =>
      isNaN(value) ? undefined : clamp(Math.round(stepsTo(this.min, this.#step, value)), 0, last),
    );
    if (!this.range) return [first];
    const low = Math.min(first, second, last - this.#gap);
    return [low, Math.max(first, second, low + this.#gap)];
  }

  /** How far along the track a value is, from 0 to 1. */
  [$fractionOf](value: number): number {
    return this.max > this.min ? (value - this.min) / (this.max - this.min) : 0;
  }

  override [$formValue](): FormValue {
    const { value } = this;
    return Array.isArray(value) ? entriesOf(this.name, value.map(String)) : String(value);
  }

  get #inputs(): HTMLInputElement[] {
    return [...this.shadowRoot!.querySelectorAll('input')];
  }

  /** Moves a thumb for the user, as far as the other allows, and tells whether it has moved. */
  #move(thumb: number, to: number): boolean {
    const positions = this.#positions;
    const lowest = thumb ? positions[0]! + this.#gap : 0;
    const highest = this.range && !thumb ? positions[1]! - this.#gap : this.#lastPosition;
    const position = clamp(Math.round(to), lowest, highest);
    if (position === positions[thumb] || this[$isDisabled]) return false;
    this[$hold](String(positions.with(thumb, position).map((each) => this.#valueAt(each))));
    emit(this, 'input', { bubbles: true, composed: true });
    return true;
  }

  #jump(thumb: number, to: number): void {
    if (this.#move(thumb, to)) emit(this, 'change', { bubbles: true });
  }

  #onKeydown(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'Enter') return afterDispatch(event, () => submitImplicitly(this));
    const thumb = this.#inputs.indexOf(event.target as HTMLInputElement);
    const page = +(key === 'PageUp') - +(key === 'PageDown');
    const end = +(key === 'End') - +(key === 'Home');
    const way = page || end || +(key === 'ArrowUp') - +(key === 'ArrowDown') || inlineStep(event, this);
    if (!way || hasModifier(event) || event.defaultPrevented) return;
    event.preventDefault();
    const big = this.bigStep ? Math.max(Math.round(this.bigStep / this.#step), 1) : 10;
    this.#jump(thumb, this.#positions[thumb]! + way * (end ? Infinity : page || event.shiftKey ? big : 1));
  }

  /** A screen reader or a testing tool has moved a native slider. */
  readonly #onNativeInput = (event: Event): void => {
    const input = event.composedPath()[0] as HTMLInputElement;
    event.stopImmediatePropagation();
    this.#jump(this.#inputs.indexOf(input), stepsTo(this.min, this.#step, +input.value));
    this.requestUpdate();
  };

  /** The place of a pointer, in steps from `min`. */
  #positionAt({ clientX }: PointerEvent): number {
    const { left, right, width } = this[$byId]('rail')!.getBoundingClientRect();
    return (((isRtl(this) ? right - clientX : clientX - left) / width) * (this.max - this.min)) / this.#step;
  }

  #onPointerdown(down: PointerEvent): void {
    if (down.button || this[$isDisabled]) return;
    const path = down.composedPath() as Element[];
    const tick = this.#ticks.all.find((each) => path.includes(each));
    const before = this.#positions;
    const pressed = this.#positionAt(down);
    const [low = 0, high = Infinity] = before;
    const nearest = +(pressed > (low + high) / 2);
    // A thumb that is taken by its edge does not jump to have its middle under the pointer.
    const grip = path[0]!.matches('.thumb') ? pressed - before[nearest]! : 0;
    let thumb = low === high ? undefined : nearest;

    const move = (event: PointerEvent): void => {
      const isOnTick = tick && Math.abs(event.clientX - down.clientX) < 4;
      const to = isOnTick ? stepsTo(this.min, this.#step, tick.value) : this.#positionAt(event) - grip;
      // Of two thumbs in one place, the one that can go this way does.
      if (Math.round(clamp(to, 0, this.#lastPosition)) !== low) thumb ??= +(to > low);
      this.#inputs[thumb ?? 0]?.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
      if (thumb !== undefined) this.#move(thumb, to);
    };
    const end = (): void => {
      if (String(this.#positions) !== String(before)) emit(this, 'change', { bubbles: true });
    };
    followDrag(down, { move, end }, true);
  }

  /** A value in words: the label of its tick, or else the number with as many decimals as a step has. */
  #wordsFor(thumb: number): string {
    const value = this.#valueAt(this.#positions[thumb]!);
    const tick = this.#ticks.all.find((each) => each.value === value && textOf(each));
    const minimumFractionDigits = Math.min(Math.max(decimalsOf(this.#step), decimalsOf(this.min)), 20);
    const words = tick ? textOf(tick) : numberFormat(languageOf(this), { minimumFractionDigits }).format(value);
    return this.range ? translate(this, thumb ? strings.rangeTo : strings.rangeFrom, { value: words }) : words;
  }

  override [$controlAria](): Aria {
    return { ...super[$controlAria](), 'aria-valuetext': this.getAttribute('aria-valuetext') ?? this.#wordsFor(0) };
  }

  override [$afterRender](): void {
    super[$afterRender]();
    for (const tick of this.#ticks.all) tick.requestUpdate();
    const inputs = this.#inputs;
    for (const input of inputs) interceptInput(input, this.#onNativeInput);
    if (!inputs[1]) return;
    // Both thumbs have the slider's name. What they say of their value tells them apart.
    const first = this[$control]!;
    applyAria(inputs[1], {
      'aria-label': first.getAttribute('aria-label'),
      'aria-labelledby': first.ariaLabelledByElements,
      'aria-describedby': first.ariaDescribedByElements,
      'aria-invalid': first.getAttribute('aria-invalid'),
      'aria-valuetext': this.#wordsFor(1),
    });
  }

  protected override render(): TemplateResult {
    const values = [this.value].flat();
    const fractions = values.map((value) => this[$fractionOf](value));
    const fill = `--_high:${fractions.at(-1)};${this.range ? `--_low:${fractions[0]}` : ''}`;
    const thumbs = values.map(
      (value, thumb) => html`<div class="thumb" part="thumb" .style=${`--_at:${fractions[thumb]}`}><input
        id=${thumb ? nothing : 'control'}
        part="control"
        type="range"
        min=${this.min}
        max=${this.max}
        step=${this.#step}
        .value=${live(String(value))}
        ?disabled=${this[$isDisabled]}
      ></div>`,
    );
    return this[$renderField](html`<div class="area" @pointerdown=${this.#onPointerdown} @mousedown=${keepFocus}>
      <div id="rail" @keydown=${this.#onKeydown}>
        <div class="track" part="track"><div class="fill" part="fill" .style=${fill}></div></div>
        ${thumbs}
      </div>
      <slot class=${this.tickPosition} aria-hidden="true"></slot>
    </div>`);
  }
}

/** The browser would give the focus to the first thumb, whichever was pressed. */
const keepFocus = (event: Event): void => event.preventDefault();
