import { LateCode } from '../../dom/late-code.js';
import { warn } from '../../dom/warn.js';
import { text } from '../../element/attributes.js';
import { $afterRender } from '../../element/hooks.js';
import type { ElementClass } from '../../element/mixin.js';
import { $forwardAttribute, $native, $typed } from '../../forms/hooks.js';
import type { TextControlElement } from '../../forms/text-control.js';
import { $format } from './hooks.js';
import type { MaskEngine } from './mask-engine.js';
import { MoneyMask } from './mask-money.js';
import { maskEdit, readMask, type Mask } from './mask.js';

const engineCode = new LateCode(() => import('./mask-engine.js'), 'the code for masks');

/** Adds `mask` and `mask:dynamic`. */
export function withMask<T extends ElementClass<TextControlElement<HTMLInputElement>>>(Base: T) {
  abstract class WithMask extends Base {
    /** Formats what is typed: `9` is a digit, `a` a letter and `*` either. Anything else, or after a `\`, is itself. */
    @text() mask!: string;

    /** `$money($input)` formats an amount. It also takes the decimal mark, the thousands mark and the decimals. */
    @text({ attribute: 'mask:dynamic' }) maskDynamic!: string;

    #read?: { source: string; mask?: Mask };
    #engine?: MaskEngine;
    /** The text before the edit under way, while there is no engine. */
    #before = '';

    get #mask(): Mask | undefined {
      const { mask, maskDynamic } = this;
      if (!mask && !maskDynamic) return undefined;
      const source = `${mask}\n${maskDynamic}`;
      if (this.#read?.source !== source) this.#read = { source, mask: readMask(this, mask, maskDynamic) };
      return this.#read.mask;
    }

    /** Formats a value that came from the page, unless that would change it. */
    [$format]<Value>(value: Value): Value | string {
      const mask = this.#mask;
      if (!mask || !value) return value;
      const isAmount = typeof value === 'number' && mask instanceof MoneyMask;
      const written = isAmount ? String(value).replace('.', mask.decimal) : String(value);
      return mask.fit(written) ?? written;
    }

    override [$forwardAttribute](name: string, value: string | null): void {
      super[$forwardAttribute](name, name === 'value' ? this[$format](value) : value);
    }

    override [$afterRender](): void {
      super[$afterRender]();
      if (!this.#mask && !this.#engine) return;
      this[$native].addEventListener('compositionend', this.#onComposed);
      this[$native].addEventListener('beforeinput', this.#onBeforeinput);
      this.#startEngine();
    }

    readonly #onBeforeinput = (): void => {
      if (!this.#engine) this.#before = this[$native].value;
    };

    /** The mask has left the text alone while it was being composed. */
    readonly #onComposed = (): void => {
      const input = this[$native];
      const composed = input.value;
      this[$typed](new Event('input'));
      if (input.value !== composed) input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    };

    readonly #startEngine = (): void => {
      // Some types, such as `email`, have no caret that a script can place.
      const mask = this.#mask && this[$native].selectionStart !== null ? this.#mask : undefined;
      if (mask === this.#engine?.mask) return;
      this.#engine?.destroy();
      this.#engine = mask && engineCode.module && new engineCode.module.MaskEngine(this[$native], mask);
      if (mask && !this.#engine) engineCode.whenLoaded(this, this.#startEngine);
    };

    override [$typed](event: Event): void {
      const { isComposing, inputType = '', data } = event as Partial<InputEvent>;
      const mask = this.#mask;
      const input = this[$native];
      if (!mask || isComposing) return;
      if (input.type === 'number') return warn(this, 'cannot mask type="number". Use inputmode="numeric".');
      if (this.#engine) return this.#engine.settle(event);

      const caret = input.selectionStart ?? input.value.length;
      const isKey = inputType.startsWith('delete') || (inputType === 'insertText' && data?.length === 1);
      const fits = mask.format(this.#before) === this.#before && !mask.isForeign?.(input.value);
      const { value, selection } = maskEdit(mask, { value: input.value, selection: [caret, caret] }, isKey && fits);
      if (value === input.value) return;
      input.value = value;
      if (input.selectionStart !== null) input.setSelectionRange(...selection);
    }
  }
  return WithMask;
}
