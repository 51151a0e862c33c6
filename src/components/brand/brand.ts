import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { text } from '../../element/attributes.js';
import { renderSwallowed } from '../../element/unclosed.js';
import { $isLink, $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { withSubmitting } from '../../patterns/pressable/submitter.js';
import { $ownName, $renderTooltip } from '../../patterns/tooltip/hooks.js';
import { withTooltip } from '../../patterns/tooltip/with-tooltip.js';
import styles from './brand.css';
import { $renderTrailing } from './hooks.js';

/**
 * A product's logo and name, as a link to its home page.
 *
 * @slot logo - Replaces the `logo` attribute.
 * @csspart logo - The logo's image.
 * @csspart name - The name.
 */
export class FluxBrand extends withTooltip(withSubmitting(PressableElement)) {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** The product's name. */
  @text() override name!: string;

  /** Where the link leads. */
  @text({ fallback: '/' }) override href!: string;

  /** The address of the logo. */
  @text() logo!: string;

  /** The address of a logo for dark backgrounds. */
  @text({ attribute: 'logo:dark' }) logoDark!: string;

  /** What screen readers say for the logo, where there is no `name`. */
  @text() alt!: string;

  #dark = false;

  override get [$isLink](): boolean {
    return this.hasAttribute('href') || !this.hasAttribute('as') || this.as === 'a';
  }

  override get [$ownName](): string {
    return this.name || this.alt;
  }

  /** CSS can choose a colour by scheme but not an image. So the image has such a colour, and reports its changes. */
  #readScheme(event: Event): void {
    this.#dark = getComputedStyle(event.target as Element).color !== 'rgb(0, 0, 0)';
    this.requestUpdate();
  }

  /** What follows the name. */
  [$renderTrailing](): unknown {
    return nothing;
  }

  protected override render(): TemplateResult {
    const { name, logoDark } = this;
    const logo = (this.#dark && logoDark) || this.logo;
    const image = html`<img
      part="logo"
      class=${logoDark ? 'either' : nothing}
      src=${logo}
      alt=${name ? '' : this.alt}
      @animationstart=${this.#readScheme}
      @transitionend=${this.#readScheme}
    />`;
    const content = html`
      <slot name="logo">${logo ? image : nothing}</slot>
      ${name ? html`<span class="wording" part="name">${name}</span>` : nothing}
      ${this[$renderTrailing]()}
    `;
    return html`${this[$renderControl](content)}${this[$renderTooltip]()}${renderSwallowed()}`;
  }
}
