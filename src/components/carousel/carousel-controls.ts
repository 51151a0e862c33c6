import { nothing, type CSSResultGroup } from 'lit';
import { pathOf } from '../../dom/tree.js';
import { text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $connected } from '../../element/hooks.js';
import buttons from './buttons.css';
import styles from './carousel-controls.css';
import { $renderArrows } from './hooks.js';
import { carousels, controls } from './relations.js';

/**
 * A carousel's arrows, anywhere on the page.
 *
 * @csspart arrow - Each of the two arrows, which are also `previous` and `next`.
 */
export class FluxCarouselControls extends FluxElement {
  static override styles: CSSResultGroup = [buttons, styles];

  /** The carousel's `name`. Of several with one name, or with none, it works the nearest. */
  @text() name!: string;

  override [$connected](): void {
    controls.add(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    controls.delete(this);
  }

  protected override render(): unknown {
    const named = [...carousels].filter(({ name }) => name === this.name);
    for (const around of pathOf(this)) {
      const carousel = named.find((each) => pathOf(each).includes(around));
      if (carousel) return carousel[$renderArrows](this);
    }
    return nothing;
  }
}
