import { define } from '../../element/define.js';
import '../button/index.js';
import '../dropdown/index.js';
import '../input/index.js';
import '../menu/index.js';
import '../popover/index.js';
import { FluxEditor } from './editor.js';
import { FluxEditorButton } from './editor-button.js';
import {
  FluxEditorBold,
  FluxEditorItalic,
  FluxEditorStrike,
  FluxEditorUnderline,
  FluxEditorBullet,
  FluxEditorOrdered,
  FluxEditorBlockquote,
  FluxEditorSubscript,
  FluxEditorSuperscript,
  FluxEditorHighlight,
  FluxEditorCode,
  FluxEditorUndo,
  FluxEditorRedo,
} from './editor-commands.js';
import { FluxEditorContent } from './editor-content.js';
import { FluxEditorSeparator, FluxEditorSpacer } from './editor-gaps.js';
import { FluxEditorLink } from './editor-link.js';
import { FluxEditorHeading, FluxEditorAlign } from './editor-menus.js';
import { FluxEditorToolbar } from './editor-toolbar.js';

define({
  'flux-editor-button': FluxEditorButton,
  'flux-editor-bold': FluxEditorBold,
  'flux-editor-italic': FluxEditorItalic,
  'flux-editor-strike': FluxEditorStrike,
  'flux-editor-underline': FluxEditorUnderline,
  'flux-editor-bullet': FluxEditorBullet,
  'flux-editor-ordered': FluxEditorOrdered,
  'flux-editor-blockquote': FluxEditorBlockquote,
  'flux-editor-subscript': FluxEditorSubscript,
  'flux-editor-superscript': FluxEditorSuperscript,
  'flux-editor-highlight': FluxEditorHighlight,
  'flux-editor-code': FluxEditorCode,
  'flux-editor-undo': FluxEditorUndo,
  'flux-editor-redo': FluxEditorRedo,
  'flux-editor-heading': FluxEditorHeading,
  'flux-editor-align': FluxEditorAlign,
  'flux-editor-link': FluxEditorLink,
  'flux-editor-separator': FluxEditorSeparator,
  'flux-editor-spacer': FluxEditorSpacer,
  'flux-editor-content': FluxEditorContent,
  'flux-editor-toolbar': FluxEditorToolbar,
  'flux-editor': FluxEditor,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-editor-button': FluxEditorButton;
    'flux-editor-bold': FluxEditorBold;
    'flux-editor-italic': FluxEditorItalic;
    'flux-editor-strike': FluxEditorStrike;
    'flux-editor-underline': FluxEditorUnderline;
    'flux-editor-bullet': FluxEditorBullet;
    'flux-editor-ordered': FluxEditorOrdered;
    'flux-editor-blockquote': FluxEditorBlockquote;
    'flux-editor-subscript': FluxEditorSubscript;
    'flux-editor-superscript': FluxEditorSuperscript;
    'flux-editor-highlight': FluxEditorHighlight;
    'flux-editor-code': FluxEditorCode;
    'flux-editor-undo': FluxEditorUndo;
    'flux-editor-redo': FluxEditorRedo;
    'flux-editor-heading': FluxEditorHeading;
    'flux-editor-align': FluxEditorAlign;
    'flux-editor-link': FluxEditorLink;
    'flux-editor-separator': FluxEditorSeparator;
    'flux-editor-spacer': FluxEditorSpacer;
    'flux-editor-content': FluxEditorContent;
    'flux-editor-toolbar': FluxEditorToolbar;
    'flux-editor': FluxEditor;
  }
}

export {
  FluxEditorButton,
  FluxEditorBold,
  FluxEditorItalic,
  FluxEditorStrike,
  FluxEditorUnderline,
  FluxEditorBullet,
  FluxEditorOrdered,
  FluxEditorBlockquote,
  FluxEditorSubscript,
  FluxEditorSuperscript,
  FluxEditorHighlight,
  FluxEditorCode,
  FluxEditorUndo,
  FluxEditorRedo,
  FluxEditorHeading,
  FluxEditorAlign,
  FluxEditorLink,
  FluxEditorSeparator,
  FluxEditorSpacer,
  FluxEditorContent,
  FluxEditorToolbar,
  FluxEditor,
};
