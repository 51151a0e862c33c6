import { keyword } from '../../element/attributes.js';
import type { Constructor } from '../../element/mixin.js';
import { colors, type Color } from '../../theme/colors.js';

export function withColor<T extends Constructor>(Base: T) {
  abstract class WithColor extends Base {
    /** A colour in place of grey. */
    @keyword(colors) color!: Color;
  }
  return WithColor;
}
