import { keyword } from '../../element/attributes.js';
import { sizes, type Size } from '../../element/keywords.js';
import type { Constructor } from '../../element/mixin.js';

export function withSize<T extends Constructor>(Base: T) {
  abstract class WithSize extends Base {
    /** The height: 40, 32 or 24px. */
    @keyword(sizes) size!: Size;
  }
  return WithSize;
}
