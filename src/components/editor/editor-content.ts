import { StaticElement } from '../../element/static-element.js';
import styles from './editor-content.css';

/**
 * The HTML that a `flux-editor` starts with. It is a part of the page, so give text from users in `value` instead.
 *
 * @slot - The HTML.
 */
export class FluxEditorContent extends StaticElement {
  static override styles = [styles];
}
