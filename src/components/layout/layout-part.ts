import { withSemanticWrapper } from '../../a11y/semantic-wrapper.js';
import { $pageStyles } from '../../element/hooks.js';
import { StaticElement } from '../../element/static-element.js';
import pageStyles from './layout.page.css';

/** A region of the page. Whatever element holds a `flux-main` becomes the grid that the regions sit in. */
export abstract class LayoutPart extends withSemanticWrapper(StaticElement) {
  static override [$pageStyles] = pageStyles;
}
