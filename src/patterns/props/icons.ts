import { keyword, text } from '../../element/attributes.js';
import type { Constructor } from '../../element/mixin.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';

export function withIcon<T extends Constructor>(Base: T, fallback: IconName | '' = '') {
  abstract class WithIcon extends Base {
    /** An icon before the label. */
    @text({ fallback }) icon!: IconName | '';
  }
  return WithIcon;
}

export function withLeadingIcon<T extends Constructor>(Base: T) {
  abstract class WithLeadingIcon extends Base {
    /** Another spelling of `icon`. */
    @text({ attribute: 'icon:leading' }) iconLeading!: IconName | '';
  }
  return WithLeadingIcon;
}

export function withTrailingIcon<T extends Constructor>(Base: T) {
  abstract class WithTrailingIcon extends Base {
    /** An icon after the label. */
    @text({ attribute: 'icon:trailing' }) iconTrailing!: IconName | '';
  }
  return WithTrailingIcon;
}

export function withIconVariant<T extends Constructor, Fallback extends IconVariant | ''>(Base: T, fallback: Fallback) {
  abstract class WithIconVariant extends Base {
    /** The style of its icons. */
    @keyword(iconVariants, { attribute: 'icon:variant', fallback }) iconVariant!: IconVariant | Fallback;
  }
  return WithIconVariant;
}

/** Adds `icon`, `icon:trailing` and `icon:variant`, whose default is `variant`. */
export function withIcons<T extends Constructor, Fallback extends IconVariant | ''>(Base: T, variant: Fallback) {
  abstract class WithIcons extends withIconVariant(withTrailingIcon(withIcon(Base)), variant) {}
  return WithIcons;
}
