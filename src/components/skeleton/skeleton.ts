import type { CSSResultGroup, TemplateResult } from 'lit';
import { keyword } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { renderSwallowed } from '../../element/unclosed.js';
import animation from './animation.css';
import styles from './skeleton.css';

/** A grey shape that holds the place of content on its way. Size it with classes. */
export class FluxSkeleton extends FluxElement {
  static override styles: CSSResultGroup = [animation, styles];

  /** How it moves, where that is not as its group does. The attribute is `animate`, which is also a native method. */
  @keyword(['', 'shimmer', 'pulse'], { attribute: 'animate' }) animation!: '' | 'shimmer' | 'pulse';

  protected override render(): TemplateResult {
    return renderSwallowed();
  }
}
