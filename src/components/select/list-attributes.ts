import { flag, keyword, text } from '../../element/attributes.js';
import { alignments, sides, type Alignment, type Side } from '../../element/keywords.js';
import type { ElementClass } from '../../element/mixin.js';

/** The attributes of a select that draws its own list. */
export function withListAttributes<T extends ElementClass>(Base: T) {
  abstract class WithListAttributes extends Base {
    /** Gives a listbox a search box. */
    @flag() searchable!: boolean;

    /** Adds a button that clears the choice. Backspace and Delete do the same. */
    @flag() clearable!: boolean;

    /** With `false`, the query hides nothing, and the page supplies the options that match. */
    @flag({ fallback: true }) filter!: boolean;

    /** When the query is cleared with `multiple`: after each choice, or when the list closes. */
    @keyword(['select', 'close']) clear!: 'select' | 'close';

    /** What shows when no option matches. */
    @text() empty!: string;

    /** The words after the count when several options are chosen. */
    @text() selectedSuffix!: string;

    /** The side that the list opens on, if there is room. */
    @keyword(sides, { fallback: 'bottom' }) position!: Side;

    /** Which edges of the list and the box line up. */
    @keyword(alignments) align!: Alignment;

    /** What marks a chosen option. */
    @keyword(['check', 'checkbox']) indicator!: 'check' | 'checkbox';
  }
  return WithListAttributes;
}
