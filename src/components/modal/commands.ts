/* `commandfor` on a button. The browser gives its built-in commands only to a native dialog. */
import { afterDispatch, emit } from '../../dom/events.js';
import { normalize } from '../../dom/normalize.js';
import { elementsByIds, isMatch } from '../../dom/tree.js';
import { $open } from './hooks.js';
import type { FluxModal } from './modal.js';

type Invoker = HTMLButtonElement & { commandForElement?: Element | null };

const commands: Record<string, (modal: FluxModal, button: HTMLElement) => unknown> = {
  'show-modal': (modal, button) => modal[$open](button),
  close(modal, button) {
    if (modal.value && button.hasAttribute('value')) modal.returnValue = button.getAttribute('value')!;
    modal.close();
  },
  'request-close': (modal, button) =>
    modal.value && emit(modal, 'cancel', { cancelable: true }) && commands.close!(modal, button),
};

/** A capturing listener for clicks. */
export function runCommand(click: Event): void {
  // The last is our element, if it is the button inside one that was pressed.
  const button = (click.composedPath() as Invoker[]).findLast((each) => isMatch(each, '[commandfor]'));
  const modal = button && (button.commandForElement ?? elementsByIds(button, button.getAttribute('commandfor'))[0]);
  if (!modal || !($open in modal)) return;
  const command = normalize(button.getAttribute('command'));
  const actsOnForm = button.form && normalize(button.getAttribute('type') ?? button.type) !== 'button';
  if (actsOnForm || !Object.hasOwn(commands, command)) return;
  afterDispatch(click, () => {
    const event = Object.assign(new Event('command', { cancelable: true }), { command, source: button });
    if (modal.dispatchEvent(event)) commands[command]!(modal as FluxModal, button);
  });
}
