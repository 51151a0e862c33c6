import { $pageStyles, $refresh } from '../../element/hooks.js';
import { StaticElement } from '../../element/static-element.js';
import { $partRole } from './hooks.js';
import { keep } from './keep-attribute.js';
import pageStyles from './table.page.css';

/** A part of a table. It has no shadow root, so that a long table costs little more than a native one. */
export abstract class TablePart extends StaticElement {
  static override [$pageStyles] = pageStyles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'role'];
  }

  abstract get [$partRole](): string | null;

  override [$refresh](): void {
    keep(this, 'role', this[$partRole]);
  }
}
