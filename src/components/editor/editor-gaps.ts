import { StaticElement } from '../../element/static-element.js';
import divider from './editor-divider.css';
import spacer from './editor-spacer.css';

/** A line between groups of items in an editor's toolbar. */
export class FluxEditorSeparator extends StaticElement {
  static override styles = [divider];
}

/** Pushes the items after it to the end of an editor's toolbar. */
export class FluxEditorSpacer extends StaticElement {
  static override styles = [spacer];
}
