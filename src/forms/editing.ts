/*
 * Tells a submit that the user asked for from one that a script makes as the user edits, to search or to save. Locking
 * the form for the second kind would lose the keys that follow.
 */
import { listen } from '../dom/listen.js';
import { pageSingleton } from '../dom/page-singleton.js';
import { isMatch, pathOf } from '../dom/tree.js';

/** The control that the user has edited, and has not pressed a button or Enter since. */
const editing = pageSingleton<{ control?: WeakRef<Element>; isWatched?: boolean }>('editing', () => ({}));

/** The user has finished, so a submit that follows is a real one. */
export function endEditing(): void {
  editing.control = undefined;
}

/** Starts following the user's edits. */
export function watchEditing(): void {
  if (editing.isWatched) return;
  editing.isWatched = true;
  const begin = ({ target }: Event): unknown => target instanceof Element && (editing.control = new WeakRef(target));
  listen<KeyboardEvent>({
    input: begin,
    keydown: ({ key, ctrlKey, metaKey }) => (key === 'Enter' || ((ctrlKey || metaKey) && key === 's')) && endEditing(),
    click(event) {
      const isButton = (stop: EventTarget): boolean =>
        isMatch(stop, 'button,a,[type=submit],[type=image],[type=button]');
      if (event.isTrusted && event.composedPath().some(isButton)) endEditing();
    },
  });
}

/** Whether the user is in the middle of editing this form. */
function isBeingEdited(form: HTMLFormElement): boolean {
  const control = editing.control?.deref() as HTMLInputElement | undefined;
  return !!control && (control.form === form || pathOf(control).includes(form));
}

/** What a submit marks, and whether it locks its form. In the middle of an edit, the button stays free for the next. */
export function planSubmit(triggers: Element[]): { triggers: Element[]; locks: boolean } {
  const form = triggers.find((each) => each instanceof HTMLFormElement);
  return form && isBeingEdited(form) ? { triggers: [form], locks: false } : { triggers, locks: true };
}
