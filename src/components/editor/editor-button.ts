import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { hasContent, watchContent } from '../../dom/content.js';
import type { FluxElement } from '../../element/element.js';
import { $afterRender, $isDisabled, $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { renderIcon } from '../../icons/render.js';
import { $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { withIcon, withIconVariant } from '../../patterns/props/icons.js';
import { $renderTooltip } from '../../patterns/tooltip/hooks.js';
import { withTooltip } from '../../patterns/tooltip/with-tooltip.js';
import styles from './editor-button.css';
import type { FluxEditorToolbar } from './editor-toolbar.js';
import type { FluxEditor } from './editor.js';
import { $editor, $isLocked, $isTabStop, $renderFace } from './hooks.js';
import { buttonRelation, itemRelation } from './relations.js';

/**
 * A button of the page's own in an editor's toolbar. Listen for `click`.
 *
 * @slot - The text.
 * @attr icon-variant - The icon's style. It is `mini`, and `micro` beside text.
 * @csspart icon - The icon.
 * @cssstate disabled - It is disabled, or its editor cannot be edited.
 */
export class FluxEditorButton extends withIconVariant(withIcon(withTooltip(PressableElement)), '') {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly #editor = new Parent<FluxEditor, FluxElement>(this, itemRelation);
  readonly #toolbar = new Parent<FluxEditorToolbar, FluxEditorButton>(this, buttonRelation);
  #wasDisabled = false;

  constructor() {
    super();
    // The text keeps the focus and its selection.
    this.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get [$editor](): FluxEditor | undefined {
    return this.#editor.element;
  }

  override get [$isDisabled](): boolean {
    return super[$isDisabled] || !!this[$editor]?.[$isLocked];
  }

  override [$controlAria](): Aria {
    const toolbar = this.#toolbar.element;
    return { ...super[$controlAria](), tabindex: toolbar && !toolbar[$isTabStop](this) ? -1 : null };
  }

  override [$afterRender](): void {
    super[$afterRender]();
    this[$setState]('disabled', this[$isDisabled]);
    if (this.#wasDisabled !== this[$isDisabled]) this.#toolbar.notify();
    this.#wasDisabled = this[$isDisabled];
  }

  /** What the button shows. */
  [$renderFace](): unknown {
    watchContent(this, this);
    return html`${renderIcon(this, this.icon, this.iconVariant || (hasContent(this) ? 'micro' : 'mini'))}<slot></slot>`;
  }

  protected override render(): TemplateResult {
    return this[$renderControl](this[$renderFace](), this[$renderTooltip]());
  }
}
