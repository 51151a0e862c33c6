import { StaticElement } from '../../element/static-element.js';
import { keep } from './keep.js';
import pageStyles from './table.page.css';

/** A part of a table. It has no shadow root, so that a long table costs little more than a native one. */
export abstract class TablePart extends StaticElement {
  static override pageStyles = pageStyles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'role'];
  }

  /** @internal */
  protected abstract get partRole(): string | null;

  protected override refresh(): void {
    keep(this, 'role', this.partRole);
  }
}
