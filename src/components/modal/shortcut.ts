import { isComposing } from '../../dom/composing.js';
import { isMatch } from '../../dom/tree.js';

const aliases: Record<string, string> = { slash: '/', period: '.', comma: ',', space: ' ', esc: 'escape' };

/** Whether a key press is a shortcut such as `cmd.k`, `ctrl+shift+p` or `/`. `cmd` is also Ctrl, for other systems. */
export function matchesShortcut(event: KeyboardEvent, target: HTMLElement, shortcut: string): boolean {
  const words = shortcut
    .trim()
    .toLowerCase()
    .split(/\s*[.+](?=.)\s*/);
  const last = words.pop()!;
  const key = Object.hasOwn(aliases, last) ? aliases[last]! : last;
  const has = (...names: string[]): boolean => names.some((name) => words.includes(name));
  const command = has('cmd', 'meta', 'mod');
  const control = has('ctrl', 'control');
  const { metaKey, ctrlKey, altKey, shiftKey, code } = event;

  // Autofill sends key events that have no key. With Alt, or a layout that is not Latin, the key's place decides.
  const typed = event.key?.toLowerCase() ?? '';
  if (typed !== key && (/^[ -~]$/.test(typed) || code !== `Key${key.toUpperCase()}`)) return false;
  const isTyping = target.isContentEditable || isMatch(target, 'input,textarea,select');
  return (
    !event.defaultPrevented &&
    !isComposing(event) &&
    (command ? metaKey || ctrlKey : !metaKey && ctrlKey === control) &&
    altKey === has('alt', 'option') &&
    // A sign such as "?" needs Shift on some layouts and not on others.
    (shiftKey === has('shift') || /^[^a-z\d]$/.test(key)) &&
    (!isTyping || command || control || altKey)
  );
}
