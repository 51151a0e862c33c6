import { keywords } from '../../element/attributes.js';
import { sides } from '../../element/keywords.js';
import type { Constructor } from '../../element/mixin.js';

export function withInset<T extends Constructor>(Base: T) {
  abstract class WithInset extends Base {
    /** The sides whose padding is cancelled, to line the content up with what is around it. With no value, all four. */
    @keywords(sides) inset!: string;
  }
  return WithInset;
}
