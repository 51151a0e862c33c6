import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { $byId } from '../../element/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { hasModifier } from '../../list/keys.js';
import { followDrag } from '../../patterns/drag.js';
import { clamp } from '../../patterns/steps.js';
import styles from './color-picker-area.css';
import { writeColor } from './color.js';
import { $color, $commit, $edit, $pick, $picker } from './hooks.js';
import { ColorPickerPart } from './part.js';

/** For each key, how far it moves saturation and brightness, in percent. */
const moves: Record<string, [saturation: number, brightness: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
  PageDown: [0, -10],
  PageUp: [0, 10],
  Home: [-100, 0],
  End: [100, 0],
};

/** Saturation from left to right, and brightness from bottom to top. The arrows move by 1%, and with Shift by 10%. */
export class FluxColorPickerArea extends ColorPickerPart {
  static override styles: CSSResultGroup = styles;

  #onPointerdown(down: PointerEvent): void {
    const picker = this[$picker]!;
    const move = ({ clientX, clientY }: PointerEvent): void => {
      const { left, bottom, width, height } = this.getBoundingClientRect();
      if (width)
        picker[$edit]({ s: clamp((clientX - left) / width, 0, 1), v: clamp((bottom - clientY) / height, 0, 1) });
    };
    if (down.button) return;
    this[$byId]('control')!.focus({ preventScroll: true });
    followDrag(down, { move, end: () => picker[$commit]() });
  }

  #onKeydown(event: KeyboardEvent): void {
    const move = moves[event.key];
    if (!move || hasModifier(event)) return;
    event.preventDefault();
    const picker = this[$picker]!;
    const { s, v } = picker[$color];
    const size = event.shiftKey ? 0.1 : 0.01;
    picker[$pick]({ s: clamp(s + move[0] * size, 0, 1), v: clamp(v + move[1] * size, 0, 1) });
  }

  protected override render(): TemplateResult | typeof nothing {
    const color = this[$picker]?.[$color];
    if (!color) return nothing;
    const [saturation, brightness] = [Math.round(color.s * 100), Math.round(color.v * 100)];
    return html`<div
      id="control"
      role="slider"
      tabindex="0"
      aria-label=${translate(this, strings.colorArea)}
      aria-valuenow=${saturation}
      aria-valuetext=${translate(this, strings.colorAreaValue, { saturation, brightness })}
      .style=${`--_h:${color.h};--_s:${color.s};--_v:${color.v};--_color:${writeColor(color, 'hex')}`}
      @pointerdown=${this.#onPointerdown}
      @keydown=${this.#onKeydown}
    ><div class="thumb"></div></div>`;
  }
}
