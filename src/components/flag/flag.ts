import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { createResizeObserver } from '../../dom/platform.js';
import { flag, keyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $connected } from '../../element/hooks.js';
import { renderSwallowed } from '../../element/unclosed.js';
import { fetchFlag, loadedFlag } from './drawings.js';
import styles from './flag.css';

const codeOf = (element: FluxFlag): string => element.country.trim().toUpperCase();

/** A flag is fetched once it has a box, so that a closed list of countries costs nothing. */
let boxes: ResizeObserver | undefined;

function fetchShown(entries: ResizeObserverEntry[]): void {
  for (const { target, contentRect } of entries) {
    if (!contentRect.width) continue;
    boxes!.unobserve(target);
    if (codeOf(target as FluxFlag)) fetchFlag(target as FluxFlag, codeOf(target as FluxFlag));
  }
}

/**
 * The flag of a country, as a drawing, so that it needs no emoji font.
 *
 * @csspart image - The drawing, or the picture from `src`.
 */
export class FluxFlag extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The two letters of the region, in either case. */
  @text() country!: string;

  /** The address of a picture, in place of `country`. */
  @text() src!: string;

  /** What a screen reader says. Without it, the flag is decoration. */
  @text() alt!: string;

  /** The width: 20, 24, 32, 40 or 48px. */
  @keyword(['sm', 'xs', 'md', 'lg', 'xl']) size!: 'xs' | 'sm' | 'md' | 'lg' | 'xl';

  /** Cuts it to a circle. */
  @flag() circle!: boolean;

  override [$connected](): void {
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    boxes?.unobserve(this);
  }

  protected override render(): TemplateResult {
    const { src, alt } = this;
    const drawing = loadedFlag(codeOf(this));
    if (!src && !drawing && this.isConnected) (boxes ??= createResizeObserver(fetchShown))?.observe(this);
    const image = src
      ? html`<img part="image" src=${src} alt=${alt}>`
      : html`<span part="image" role=${alt ? 'img' : nothing} aria-label=${alt || nothing} aria-hidden=${!alt || nothing}>${drawing}</span>`;
    return html`${image}${renderSwallowed()}`;
  }
}
