/* The buttons of the toolbar that each run one command. */
import * as strings from '../../i18n/en.js';
import { withCommand } from './command.js';
import { FluxEditorButton } from './editor-button.js';

/** Makes the text bold. */
export class FluxEditorBold extends withCommand(FluxEditorButton, {
  command: 'toggleBold',
  name: strings.bold,
  icon: 'bold',
  toggles: 'bold',
}) {}

/** Makes the text italic. */
export class FluxEditorItalic extends withCommand(FluxEditorButton, {
  command: 'toggleItalic',
  name: strings.italic,
  icon: 'italic',
  toggles: 'italic',
}) {}

/** Strikes the text through. */
export class FluxEditorStrike extends withCommand(FluxEditorButton, {
  command: 'toggleStrike',
  name: strings.strikethrough,
  icon: 'strikethrough',
  toggles: 'strike',
}) {}

/** Underlines the text. */
export class FluxEditorUnderline extends withCommand(FluxEditorButton, {
  command: 'toggleUnderline',
  name: strings.underline,
  icon: 'underline',
  toggles: 'underline',
}) {}

/** Makes a bulleted list. */
export class FluxEditorBullet extends withCommand(FluxEditorButton, {
  command: 'toggleBulletList',
  name: strings.bulletList,
  icon: 'list-bullet',
  toggles: 'bulletList',
}) {}

/** Makes a numbered list. */
export class FluxEditorOrdered extends withCommand(FluxEditorButton, {
  command: 'toggleOrderedList',
  name: strings.orderedList,
  icon: 'numbered-list',
  toggles: 'orderedList',
}) {}

/** Makes a quotation. */
export class FluxEditorBlockquote extends withCommand(FluxEditorButton, {
  command: 'toggleBlockquote',
  name: strings.blockquote,
  icon: 'quote',
  toggles: 'blockquote',
}) {}

/** Lowers the text. */
export class FluxEditorSubscript extends withCommand(FluxEditorButton, {
  command: 'toggleSubscript',
  name: strings.subscript,
  icon: 'subscript',
  toggles: 'subscript',
}) {}

/** Raises the text. */
export class FluxEditorSuperscript extends withCommand(FluxEditorButton, {
  command: 'toggleSuperscript',
  name: strings.superscript,
  icon: 'superscript',
  toggles: 'superscript',
}) {}

/** Highlights the text. */
export class FluxEditorHighlight extends withCommand(FluxEditorButton, {
  command: 'toggleHighlight',
  name: strings.highlight,
  icon: 'paint-brush',
  toggles: 'highlight',
}) {}

/** Marks the text as code. */
export class FluxEditorCode extends withCommand(FluxEditorButton, {
  command: 'toggleCode',
  name: strings.code,
  icon: 'code-bracket',
  toggles: 'code',
}) {}

/** Takes the last edit back. */
export class FluxEditorUndo extends withCommand(FluxEditorButton, {
  command: 'undo',
  name: strings.undo,
  icon: 'arrow-uturn-left',
}) {}

/** Makes an edit again that was taken back. */
export class FluxEditorRedo extends withCommand(FluxEditorButton, {
  command: 'redo',
  name: strings.redo,
  icon: 'arrow-uturn-right',
}) {}
