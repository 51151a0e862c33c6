import type { CSSResultGroup } from 'lit';
import { keyword } from '../../element/attributes.js';
import styles from './skeleton-line.css';
import { FluxSkeleton } from './skeleton.js';

/** Holds the place of one line of text. */
export class FluxSkeletonLine extends FluxSkeleton {
  static override styles: CSSResultGroup = [FluxSkeleton.styles, styles];

  /** The height of the line: 20 or 24px. */
  @keyword(['base', 'lg']) size!: 'base' | 'lg';
}
