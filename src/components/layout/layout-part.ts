import { StaticElement } from '../../element/static-element.js';
import pageStyles from './layout.page.css';

/** A region of the page. Whatever element holds a `flux-main` becomes the grid that the regions sit in. */
export abstract class LayoutPart extends StaticElement {
  static override pageStyles = pageStyles;
}
