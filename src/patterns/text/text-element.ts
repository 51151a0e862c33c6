import { $attachStyledRoot } from '../../element/hooks.js';
import { StaticElement } from '../../element/static-element.js';
import { breakLongWords } from './long-words.js';

/** A heading or a paragraph. */
export abstract class TextElement extends StaticElement {
  override [$attachStyledRoot](styles: NonNullable<typeof StaticElement.styles>): void {
    super[$attachStyledRoot](styles);
    breakLongWords(this);
  }
}
