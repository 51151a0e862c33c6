import { html, nothing, type CSSResultGroup } from 'lit';
import { createResizeObserver, isVisible, mediaQuery } from '../../dom/platform.js';
import { hasFocusWithin, isRtl } from '../../dom/tree.js';
import { flag, keyword, nativeFlag, number, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $byId, $connected, $setState } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { hasModifier, inlineStep } from '../../list/keys.js';
import edges from '../../patterns/strip/strip.css';
import { Autoplay } from './autoplay.js';
import buttons from './buttons.css';
import type { FluxCarouselSlide } from './carousel-slide.js';
import styles from './carousel.css';
import { $label, $renderArrows } from './hooks.js';
import { carousels, controls, slideRelation } from './relations.js';
import { currentStop, nearestStop, scrolledBy, spanOf, stopAfter, stopBefore, stopsOf, type Stop } from './track.js';

/**
 * A row of slides that scrolls and snaps. A slide's width sets how many show.
 *
 * @attr {'smooth' | 'instant'} scroll - Whether a turn glides, as it does by default, or jumps.
 * @slot - The slides.
 * @csspart track - The row that scrolls. Its `gap` parts the slides.
 * @csspart arrow - Each of the two arrows, which are also `previous` and `next`.
 * @csspart indicator - A dot. That of the present place is also `current`.
 * @csspart pause - The button that pauses and plays.
 * @cssstate more-before - There is more to scroll to before what shows.
 * @cssstate more-after - There is more to scroll to after what shows.
 * @cssprop --flux-bleed - How far the row reaches out at each side with `bleed`.
 */
export class FluxCarousel extends FluxElement {
  static override styles: CSSResultGroup = [edges, buttons, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'scroll'];
  }

  /** What a `flux-carousel-controls` elsewhere finds it by. */
  @text() name!: string;

  /** Its name for a screen reader. */
  @text() label!: string;

  /** With `false`, it has no arrows of its own. */
  @flag({ fallback: true }) arrows!: boolean;

  /** Whether the arrows lie on the slides, on their edge, or beside them. */
  @keyword(['inside', 'overlap', 'outside'], { attribute: 'arrows:position' }) arrowsPosition!:
    'inside' | 'overlap' | 'outside';

  /** Adds a dot for each place where it can rest. */
  @flag() indicators!: boolean;

  /** Turns by itself, and adds a button that pauses it. It waits under the pointer and the focus, and for reduced motion. */
  @flag() autoplay!: boolean;

  /** The milliseconds between those turns. */
  @number({ attribute: 'autoplay:interval', fallback: 5000 }) autoplayInterval!: number;

  /** Whether a turn goes by one slide, or by all that show. */
  @keyword(['slide', 'page']) advance!: 'slide' | 'page';

  /** With `rewind`, an arrow goes from one end to the other. Autoplay always does. */
  @keyword(['none', 'rewind']) wrap!: 'none' | 'rewind';

  /** How firmly it comes to rest on a slide. */
  @keyword(['proximity', 'mandatory']) snap!: 'proximity' | 'mandatory';

  /** Fades each edge that has more beyond it. */
  @flag() fade!: boolean;

  /** Lets the row reach out over the padding around it. */
  @flag() bleed!: boolean;

  /** It cannot be turned or scrolled. */
  @nativeFlag() disabled!: boolean;

  readonly #slides = new Children<FluxCarousel, FluxCarouselSlide>(this, slideRelation);
  readonly #autoplay = new Autoplay(this, () => this.#turn(1, true));
  #resizes?: ResizeObserver;
  #watched: readonly Element[] = [];
  #stops: Stop[] = [];
  /** The slides that the page's styles were hiding at the last measuring. */
  #unseen = new Set<Element>();
  /** Where a turn is on its way to, so that quick presses add up. */
  #aim?: number;
  #isAtStart = false;
  #keepsStart = false;
  #seen = '';
  #status = '';

  get #track(): HTMLElement {
    return this[$byId]('track')!;
  }

  get #at(): number {
    return this.hasUpdated ? scrolledBy(this.#track) : 0;
  }

  #stopFor(step: number, from: number, wraps = this.wrap === 'rewind'): Stop | undefined {
    const stops = this.#stops;
    return (
      (step > 0 ? stopAfter : stopBefore)(stops, from) ?? (wraps && stops[1] ? stops.at(step > 0 ? 0 : -1) : undefined)
    );
  }

  #scrollTo(at: number): void {
    // React assigns to any member that an element has, and `scroll` is a method.
    const manner = typeof this.scroll === 'string' ? this.scroll : this.getAttribute('scroll');
    const isInstant = manner === 'instant' || mediaQuery('(prefers-reduced-motion: reduce)')?.matches;
    this.#aim = isInstant ? undefined : at;
    // The `scroll` event is a frame away, and a measuring may come first.
    if (at > 0) this.#isAtStart = this.#keepsStart = false;
    this.#track.scrollTo({ left: isRtl(this) ? -at : at, behavior: isInstant ? 'instant' : 'smooth' });
  }

  get #shown(): FluxCarouselSlide[] {
    return this.#slides.all.filter((slide) => !slide.hidden && !this.#unseen.has(slide));
  }

  #numbered(slide: number, count = this.#shown.length): string {
    return translate(this, strings.slideNumber, { number: slide + 1, count });
  }

  /** What the user asks for is announced, and what autoplay does is not. */
  #go(stop: Stop | undefined, isAutomatic = false): void {
    if (!stop || this.disabled) return;
    this.#scrollTo(stop.at);
    if (isAutomatic) return;
    this.#status = this.#numbered(stop.slide);
    this.requestUpdate();
  }

  #turn(step: number, isAutomatic = false): void {
    this.#go(this.#stopFor(step, this.#aim ?? this.#at, isAutomatic || undefined), isAutomatic);
  }

  #measure(): void {
    // The browser follows the slide that it had snapped to, which would hide those that now come before it.
    if ((this.#keepsStart || this.#isAtStart) && this.#aim === undefined) this.#track.scrollLeft = 0;
    this.#keepsStart = false;
    this.#unseen = new Set(this.#slides.all.filter((slide) => !isVisible(slide)));
    this.#stops = stopsOf(this.#track, this.#shown, this.advance === 'page');
    this.#onScroll();
    this.requestUpdate();
  }

  #onScroll(): void {
    const [stops, at] = [this.#stops, this.#at];
    const [before, after] = [stopBefore(stops, at), stopAfter(stops, at)];
    if (Math.abs(at - this.#aim!) < 2) this.#aim = undefined;
    this.#isAtStart = !before;
    this[$setState]('more-before', before);
    this[$setState]('more-after', after);
    const seen = JSON.stringify([stops, currentStop(stops, at), !before, !after]);
    if (seen !== this.#seen) this.requestUpdate();
    this.#seen = seen;
  }

  /** The keys of a control in a slide are its own. */
  #onKeydown(event: KeyboardEvent): void {
    if (event.target !== this.#track || hasModifier(event)) return;
    const step = inlineStep(event, this);
    if (step) this.#turn(step);
    else if (event.key === 'Home' || event.key === 'End') this.#go(this.#stops.at(event.key === 'Home' ? 0 : -1));
    else return;
    event.preventDefault();
  }

  /** The browser would bring only the control itself into view. */
  #onFocusIn(event: Event): void {
    const slide = this.#slides.all.find((each) => event.composedPath().includes(each));
    if (!slide || !(event.composedPath()[0] as Element).matches(':focus-visible')) return;
    // By then the browser has done its own scrolling, which would have stopped this.
    requestAnimationFrame(() => {
      if (!hasFocusWithin(slide)) return;
      const [start, end, room] = spanOf(this.#track, slide);
      const showing = this.#stops.filter(({ at }) => at <= start + 2 && end <= at + room + 2);
      if (showing.length) this.#scrollTo(nearestStop(showing, this.#at)!.at);
    });
  }

  /** The two arrows, here or in a `flux-carousel-controls`. At an end one is only marked as disabled, and keeps the focus. */
  [$renderArrows](owner: FluxElement): unknown {
    return (
      [
        ['previous', -1, 'left'],
        ['next', 1, 'right'],
      ] as const
    ).map(
      ([name, step, side]) => html`<button
        class="round ${name}"
        part="arrow ${name}"
        aria-label=${translate(owner, step > 0 ? strings.nextSlide : strings.previousSlide)}
        aria-disabled=${this.disabled || !this.#stopFor(step, this.#at) || nothing}
        @click=${() => this.#turn(step)}
      >${renderIcon(owner, `chevron-${side}`, 'micro', 'icon', 'directional')}</button>`,
    );
  }

  #renderIndicators(): unknown {
    const current = currentStop(this.#stops, this.#at);
    const { length } = this.#shown;
    return this.#stops.map(
      (stop) => html`<button
        class="dot"
        part="indicator ${stop === current ? 'current' : ''}"
        tabindex="-1"
        aria-label=${this.#numbered(stop.slide, length)}
        aria-current=${stop === current || nothing}
        ?disabled=${this.disabled}
        @click=${() => this.#go(stop)}
      ></button>`,
    );
  }

  #renderPause(): unknown {
    const { isOn } = this.#autoplay;
    return html`<button
      class="round pause"
      part="pause"
      aria-label=${translate(this, isOn ? strings.pauseSlides : strings.playSlides)}
      ?disabled=${this.disabled}
      @click=${() => this.#autoplay.toggle()}
    >${renderIcon(this, isOn ? 'pause' : 'play', 'micro')}</button>`;
  }

  protected override render(): unknown {
    const kind = translate(this, strings.carousel);
    const name = this.label || this.ariaLabel || kind;
    const letGo = (): void => (this.#aim = undefined);
    return html`
      <div class="stage ${this.arrows ? this.arrowsPosition : ''}">
        <div
          id="track"
          part="track"
          role="group"
          tabindex=${this.#stops[1] && !this.disabled ? 0 : -1}
          aria-label=${name}
          aria-roledescription=${name === kind ? nothing : kind}
          @scroll=${this.#onScroll}
          @keydown=${this.#onKeydown}
          @focusin=${this.#onFocusIn}
          @wheel=${{ handleEvent: letGo, passive: true }}
          @pointerdown=${letGo}
          @pointercancel=${() => this.#autoplay.pause()}
        ><slot></slot></div>
        ${this.arrows ? this[$renderArrows](this) : nothing}
      </div>
      ${
        this.indicators || this.autoplay
          ? html`<div class="footer">${this.autoplay ? this.#renderPause() : nothing}${this.indicators ? this.#renderIndicators() : nothing}</div>`
          : nothing
      }
      <div class="status" role="status">${this.#status}</div>
    `;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old !== value) this.#watched = [];
  }

  override [$connected](): void {
    carousels.add(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    carousels.delete(this);
    this.#resizes?.disconnect();
    this.#watched = [];
    for (const each of controls) each.requestUpdate();
  }

  override [$afterRender](): void {
    super[$afterRender]();
    const { all } = this.#slides;
    this.#shown.forEach((slide, at, { length }) => slide[$label](this.#numbered(at, length)));
    for (const each of controls) each.requestUpdate();

    const boxes = [this.#track, ...all];
    if (
      !this.isConnected ||
      (boxes.length === this.#watched.length && boxes.every((box, at) => box === this.#watched[at]))
    )
      return;
    this.#keepsStart ||= this.#isAtStart && this.#watched.length > 0;
    // Observing afresh brings a call after the next layout.
    this.#resizes ??= createResizeObserver(() => this.#measure());
    this.#resizes?.disconnect();
    for (const box of (this.#watched = boxes)) this.#resizes?.observe(box);
  }
}
