import { textOf, watchContent } from '../dom/content.js';
import { $afterFirstRender, $afterRender, $byId } from '../element/hooks.js';
import type { ElementClass, Mixed } from '../element/mixin.js';
import { applyAria, contributions, mergeAria, type Aria } from './aria.js';
import { $control, $controlAria, $renderAria } from './hooks.js';

// prettier-ignore
const ariaAttributes = [
  'label', 'labelledby', 'description', 'describedby', 'details', 'errormessage', 'controls', 'expanded', 'haspopup',
  'pressed', 'checked', 'selected', 'current', 'invalid', 'required', 'disabled', 'busy', 'keyshortcuts',
  'autocomplete', 'roledescription', 'valuetext',
].map((name) => `aria-${name}`);

let autofocusDone = false;

/**
 * For an element whose role and focus belong to a real element in its shadow root, the one with `id="control"`.
 * The host's `aria-*` attributes go on to that one.
 */
export function focusable<T extends ElementClass>(Base: T) {
  abstract class FocusableMixin extends Base {
    static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, ...ariaAttributes];
    }

    #pageAria?: Record<string, string | null>;
    #hasAria = false;

    get [$control](): HTMLElement | null {
      return this[$byId]('control');
    }

    /** The attributes that this element gives its control. */
    [$controlAria](): Aria | undefined {
      return undefined;
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      if (name.startsWith('aria-')) (this.#pageAria ??= {})[name] = value;
      super.attributeChangedCallback(name, old, value);
    }

    override [$afterRender](): void {
      super[$afterRender]();
      this[$renderAria]();
    }

    /** Gives the control the page's ARIA, what others contribute, and this element's own. */
    [$renderAria](): void {
      const control = this[$control];
      if (!control) return;
      const own = this[$controlAria]();
      const contributed = contributions.get(this);
      if (!(this.#hasAria ||= !!(own ?? contributed ?? this.#pageAria))) return;

      const aria = mergeAria(this, this.#pageAria ?? {}, [...(contributed?.values() ?? []), own]);
      // Testing tools do not follow a label out of a shadow root, so its words come along.
      const labels = (aria['aria-labelledby'] as Element[] | undefined)?.filter(
        (label) => !this.shadowRoot!.contains(label),
      );
      if (labels?.length) {
        for (const label of labels) watchContent(label, this);
        aria['aria-label'] ||= labels.map((label) => textOf(label, this)).join(' ');
        // A label around the control would read out the control as a part of its own name.
        if (labels.some((label) => label.contains(this))) aria['aria-labelledby'] = null;
      }
      applyAria(control, aria);
    }

    override [$afterFirstRender](): void {
      // The browser has passed over this element if the script came after the page. It also focuses only one.
      if (!this.autofocus || autofocusDone) return;
      requestAnimationFrame(() => {
        if (!autofocusDone && document.activeElement === document.body) this.focus();
        autofocusDone ||= document.activeElement !== document.body;
      });
    }

    override focus(options?: FocusOptions): void {
      if (this.isConnected) this.performUpdate();
      this[$control]?.focus(options);
    }
  }
  return FocusableMixin;
}

export type Focusable = Mixed<typeof focusable>;

export const isFocusable = (element: Element): element is Focusable => $renderAria in element;
