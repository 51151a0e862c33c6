import { isComposing } from '../../dom/composing.js';

interface Step<State> {
  text: string;
  selection: [from: number | null, to: number | null];
  state: State;
}

interface Options<State> {
  /** The control's value. When anything but an edit changes it, the history ends. */
  value(): string;
  /** What else decides the meaning of the text. */
  save(): State;
  /** The field has the text of another step, and this is the rest of that step. */
  restore(state: State, event: Event): void;
}

type Way = 'historyUndo' | 'historyRedo';

function wayOf(event: KeyboardEvent): Way | undefined {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (!(ctrlKey || metaKey) || altKey || isComposing(event)) return undefined;
  // A keyboard with no Latin letters has its shortcuts by place.
  const letter = /^\p{ASCII}$/u.test(key) ? `Key${key.toUpperCase()}` : code;
  if (letter === 'KeyZ') return shiftKey ? 'historyRedo' : 'historyUndo';
  return letter === 'KeyY' && ctrlKey ? 'historyRedo' : undefined;
}

/** Undo and redo for a field whose text a script rewrites, which makes the browser forget its own. */
export class EditHistory<State> {
  readonly #field: HTMLInputElement;
  readonly #options: Options<State>;
  #undos: Step<State>[] = [];
  #redos: Step<State>[] = [];
  /** The step before the edit under way. */
  #pending?: Step<State>;
  /** The value that the last edit left. */
  #value?: string;

  constructor(field: HTMLInputElement, options: Options<State>) {
    this.#field = field;
    this.#options = options;
    field.addEventListener('keydown', (event) => {
      const way = wayOf(event);
      if (way) this.#go(way, event);
    });
    field.addEventListener('beforeinput', (event) => {
      const { inputType } = event;
      if (inputType === 'historyUndo' || inputType === 'historyRedo') return this.#go(inputType, event);
      this.#forgetIfOverruled();
      this.#pending = this.#step;
    });
    field.addEventListener('input', () => this.#onInput());
  }

  get #step(): Step<State> {
    const { value, selectionStart, selectionEnd } = this.#field;
    return { text: value, selection: [selectionStart, selectionEnd], state: this.#options.save() };
  }

  #forgetIfOverruled(): void {
    if (this.#value !== this.#options.value()) [this.#undos, this.#redos] = [[], []];
  }

  #onInput(): void {
    const before = this.#pending;
    this.#pending = undefined;
    this.#value = this.#options.value();
    if (!before) return;
    this.#undos.push(before);
    this.#redos = [];
  }

  #go(way: Way, event: Event): void {
    const field = this.#field;
    if (event.defaultPrevented || !event.cancelable || field.readOnly) return;
    event.preventDefault();
    this.#forgetIfOverruled();
    const [from, to] = way === 'historyUndo' ? [this.#undos, this.#redos] : [this.#redos, this.#undos];
    const step = from.pop();
    if (!step) return;
    to.push(this.#step);
    field.value = step.text;
    field.setSelectionRange(...step.selection);
    this.#options.restore(step.state, event);
    this.#value = this.#options.value();
  }
}
