import { FluxElement } from '../../element/element.js';
import { createRelation, Parent, type Relation } from '../../element/relations.js';
import type { FluxColorPicker } from './color-picker.js';
import { $picker } from './hooks.js';

export const partRelation: Relation<FluxColorPicker, ColorPickerPart> = createRelation();

/** A part of a colour picker's popup. The picker holds the colour, and updates its parts. */
export abstract class ColorPickerPart extends FluxElement {
  readonly #picker = new Parent<FluxColorPicker, ColorPickerPart>(this, partRelation, 'flux-color-picker');

  get [$picker](): FluxColorPicker | undefined {
    return this.#picker.element;
  }
}
