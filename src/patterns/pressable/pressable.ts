import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { focusable } from '../../a11y/focusable.js';
import { $control, $controlAria } from '../../a11y/hooks.js';
import { afterDispatch, swallow } from '../../dom/events.js';
import { safeHref } from '../../dom/safe-href.js';
import { isOnInnerControl, slottedPath, takesKeys } from '../../dom/inner-control.js';
import { isMatch } from '../../dom/tree.js';
import { keyword, text } from '../../element/attributes.js';
import { withDisabled } from '../../element/disabled.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $isDisabled, $renderNow } from '../../element/hooks.js';
import { $isBusy } from '../../forms/hooks.js';
import { $showsLoading } from '../props/hooks.js';
import { withLoading } from '../props/loading.js';
import {
  $holdsControls,
  $ignores,
  $isLink,
  $linkInvoker,
  $linkTarget,
  $pressed,
  $pressing,
  $renderControl,
} from './hooks.js';
import { withInvoking } from './invoker.js';
import styles from './pressable.css';

/** A plain button inside a link may be there only to look like the way in. */
const usesClick = (stop: EventTarget): boolean => takesKeys(stop) || isMatch(stop, '[aria-haspopup],[aria-expanded]');

/**
 * Anything that is pressed: a button, or with `href` a link.
 *
 * @attr loading - Shows a spinner and refuses presses. When it is absent, `data-loading` does the same; `false` never does.
 * @attr popovertarget - The id of a native popover that a press toggles.
 * @attr {'toggle' | 'show' | 'hide'} popovertargetaction - What a press does to that popover.
 * @attr commandfor - The id of the element that a press gives `command` to.
 * @attr command - What that element is to do, such as `show-modal`.
 * @csspart control - The native button or link inside.
 */
export abstract class PressableElement extends withLoading(withDisabled(withInvoking(focusable(FluxElement)))) {
  static override styles: CSSResultGroup = styles;

  /** The element inside. `href` alone makes it a link, and a `div` takes no focus. */
  @keyword(['button', 'a', 'div']) as!: 'button' | 'a' | 'div';

  /** Makes the element a link to this address. */
  @text() href!: string;

  /** Where the link opens. */
  @text() target!: string;

  /** How the link's target relates to this page. */
  @text() rel!: string;

  /** Saves the link's target, under this name if one is given. */
  @text() download!: string;

  #markedLoading = false;
  /** Whether the click that is under way is for a control inside the link. */
  #isUnlinked = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** Whether it refuses presses because it is loading. */
  get [$isBusy](): boolean {
    return this[$showsLoading];
  }

  get [$isLink](): boolean {
    return this.hasAttribute('href') || this.as === 'a';
  }

  get [$linkTarget](): string {
    return this.target;
  }

  /** Whether the page may put controls inside it, a click on which is no press. */
  get [$holdsControls](): boolean {
    return false;
  }

  /** A press has begun, and the page has yet to hear of it. */
  [$pressing]?(): void;

  /** The default action of a press, which runs unless a listener cancelled the click. */
  [$pressed](): void {}

  /** Whether a click is no press. */
  [$ignores](_click: Event): boolean {
    return this[$isDisabled] || this[$isBusy];
  }

  #onClick(event: Event): void {
    // A script's own event reaches the listeners of a disabled button, and one that does not bubble stays at its target.
    const isAimed = !event.isTrusted && event.composedPath()[0] === this && !this[$isLink];
    if ((isAimed && this[$isDisabled]) || (!event.bubbles && event.target !== this)) return;
    if (this[$ignores](event)) return swallow(event);
    this[$linkInvoker]();
    const isInner = this[$holdsControls] && isOnInnerControl(event, this);
    if (this[$holdsControls] && this[$isLink]) this.#unlink(isInner && slottedPath(event, this).some(usesClick));
    afterDispatch(event, () => isInner || this[$pressed]());
    this[$pressing]?.();
  }

  /** To cancel the click would undo the control's work too, so the link is without its address for that long. */
  #unlink(isUnlinked: boolean): void {
    if (isUnlinked === this.#isUnlinked) return;
    this.#isUnlinked = isUnlinked;
    this[$renderNow]();
    if (isUnlinked) setTimeout(() => this.#unlink(false));
  }

  override click(): void {
    if (this.isConnected) this.performUpdate();
    if (this[$control]) this[$control].click();
    else if (!this[$isDisabled]) super.click();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'loading') this.#reflectLoading();
  }

  override [$afterRender](): void {
    super[$afterRender]();
    // This also brings the attribute back after a morph.
    if (this.#markedLoading) this.#reflectLoading();
  }

  #reflectLoading(): void {
    const loading = !!this.loading;
    if (loading || this.#markedLoading) this.toggleAttribute('data-loading', (this.#markedLoading = loading));
  }

  /** The native button or link, around `content`, and what comes `after` it. */
  [$renderControl](content: unknown, after?: unknown): TemplateResult {
    if (this[$isLink]) {
      const href =
        this[$isDisabled] || this.#isUnlinked || !(this.href || this.hasAttribute('href'))
          ? undefined
          : safeHref(this, this.href);
      return html`<a
        id="control"
        part="control"
        href=${href ?? nothing}
        target=${this[$linkTarget] || nothing}
        rel=${this.rel || nothing}
        download=${this.getAttribute('download') ?? nothing}
      >${content}</a>${after}`;
    }
    if (this.as === 'div') return html`<div id="control" part="control">${content}</div>${after}`;
    return html`<button id="control" part="control" ?disabled=${this[$isDisabled]}>${content}</button>${after}`;
  }

  override [$controlAria](): Aria | undefined {
    const aria = super[$controlAria]();
    if (this[$isBusy]) return { ...aria, 'aria-busy': true, 'aria-disabled': true };
    return this[$isDisabled] && this[$isLink] ? { ...aria, role: 'link', 'aria-disabled': true } : aria;
  }
}
