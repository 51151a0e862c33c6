import type { FluxElement } from '../../element/element.js';
import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxEditorButton } from './editor-button.js';
import type { FluxEditorToolbar } from './editor-toolbar.js';
import type { FluxEditor } from './editor.js';

/** An editor and the items that show its state. */
export const itemRelation: Relation<FluxEditor, FluxElement> = createRelation();

/** A toolbar and the buttons that share its one tab stop. */
export const buttonRelation: Relation<FluxEditorToolbar, FluxEditorButton> = createRelation();
