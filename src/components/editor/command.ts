import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { $setState } from '../../element/hooks.js';
import type { ElementClass } from '../../element/mixin.js';
import { translate } from '../../i18n/translate.js';
import type { Phrase } from '../../i18n/translations.js';
import { $pressed } from '../../patterns/pressable/hooks.js';
import { $tooltipText } from '../../patterns/tooltip/hooks.js';
import { renderDrawing } from './drawings.js';
import type { FluxEditorButton } from './editor-button.js';
import { $editor, $engine, $renderFace, $run } from './hooks.js';

interface Command {
  /** Tiptap's name for it. */
  command: string;
  name: Phrase;
  icon: string;
  /** The mark or node that it turns on and off. */
  toggles?: string;
}

/**
 * Makes a button one of the editor's own.
 *
 * @cssstate active - The selection has this format.
 * @cssstate idle - There is nothing to undo, or to redo.
 */
export function withCommand<T extends ElementClass<FluxEditorButton>>(Base: T, settings: Command) {
  abstract class WithCommand extends Base {
    /** Whether the format is on, or for undo and redo, whether there is a step to take. */
    get #isOn(): boolean {
      const engine = this[$editor]?.[$engine];
      const { toggles, command } = settings;
      return !!(toggles ? engine?.editor.isActive(toggles) : engine?.canRun(command as 'undo' | 'redo'));
    }

    override get [$tooltipText](): string {
      return this.tooltip || translate(this, settings.name);
    }

    override [$pressed](): void {
      this[$editor]?.[$run]((engine) => engine.run(settings.command));
    }

    override [$controlAria](): Aria {
      const state = settings.toggles ? { 'aria-pressed': this.#isOn } : { 'aria-disabled': !this.#isOn || null };
      return { ...super[$controlAria](), ...state };
    }

    override [$renderFace](): unknown {
      this[$setState]('active', settings.toggles && this.#isOn);
      this[$setState]('idle', !settings.toggles && !this.#isOn);
      return renderDrawing(this, this.icon || settings.icon);
    }
  }
  return WithCommand;
}
