import type { PropertyValues } from 'lit';
import { applyAria, loans, mergeAria, type Aria } from './aria.js';
import { FluxElement } from './element.js';
import { textOf, watchContent } from './text.js';

// prettier-ignore
const ariaAttributes = [
  'label', 'labelledby', 'description', 'describedby', 'details', 'errormessage', 'controls', 'expanded', 'haspopup',
  'pressed', 'checked', 'selected', 'current', 'invalid', 'required', 'disabled', 'busy', 'keyshortcuts',
  'autocomplete', 'roledescription', 'valuetext',
].map((name) => `aria-${name}`);

let autofocusDone = false;

/**
 * An element whose role and focus belong to a real element in its shadow root, the one with `id="control"`.
 * The host's `aria-*` attributes go on to that one.
 */
export class FocusableElement extends FluxElement {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ariaAttributes];
  }

  #pageAria?: Record<string, string | null>;
  #hasAria = false;

  /** @internal */
  get control(): HTMLElement | null {
    return this.byId('control');
  }

  /** @internal The attributes that this element gives its control. */
  protected controlAria(): Aria | undefined {
    return undefined;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name.startsWith('aria-')) (this.#pageAria ??= {})[name] = value;
    super.attributeChangedCallback(name, old, value);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.renderAria();
  }

  /** @internal Gives the control the page's ARIA, what others have lent, and this element's own. */
  renderAria(): void {
    const { control } = this;
    if (!control) return;
    const own = this.controlAria();
    const lent = loans.get(this);
    if (!(this.#hasAria ||= !!(own ?? lent ?? this.#pageAria))) return;

    const aria = mergeAria(this, this.#pageAria ?? {}, [...(lent?.values() ?? []), own]);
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

  protected override firstUpdated(): void {
    // The browser has passed over this element if the script came after the page. It also focuses only one.
    if (!this.autofocus || autofocusDone) return;
    requestAnimationFrame(() => {
      if (!autofocusDone && document.activeElement === document.body) this.focus();
      autofocusDone ||= document.activeElement !== document.body;
    });
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.control?.focus(options);
  }
}
