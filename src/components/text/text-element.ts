import { breakLongWords } from '../../element/long-words.js';
import { StaticElement } from '../../element/static-element.js';

/** A heading or a paragraph. */
export abstract class TextElement extends StaticElement {
  protected override attachStyledRoot(styles: NonNullable<typeof StaticElement.styles>): void {
    super.attachStyledRoot(styles);
    breakLongWords(this);
  }
}
