import { nativeFlag } from './attributes.js';
import { $isDisabled } from './hooks.js';
import type { Constructor, Mixed } from './mixin.js';

/** Adds the native `disabled` flag. */
export function withDisabled<T extends Constructor>(Base: T) {
  abstract class WithDisabled extends Base {
    /** Takes the element out of use. */
    @nativeFlag() disabled!: boolean;

    /** Whether it is out of use, by its own attribute or by something around it. */
    get [$isDisabled](): boolean {
      return this.disabled;
    }
  }
  return WithDisabled;
}

export type Disableable = Mixed<typeof withDisabled>;
