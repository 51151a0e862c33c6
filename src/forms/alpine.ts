/* What Alpine, alone or inside Livewire, assumes of an element that holds only for native ones. */
import { unshadowed } from '../dom/unshadowed.js';
import { $internals } from '../element/hooks.js';

type Bound = HTMLElement & { value?: unknown };

interface Model {
  get(): unknown;
  set(value: unknown): void;
}

const toNumber = (value: unknown): unknown =>
  typeof value === 'string' && !Number.isNaN(parseFloat(value)) ? parseFloat(value) : value;

const hide = (list: unknown[], name: string, value: unknown): unknown[] =>
  Object.defineProperty(list, name, { value, configurable: true, writable: true });

/**
 * `x-model` takes any value but a native select's for one text, on which it calls `trim()` or `parseFloat()`. This list
 * has each value converted already, and comes through both whole.
 */
function convert(values: unknown[], modifiers: string[]): unknown[] {
  if (!modifiers.includes('number')) {
    const trimmed = values.map((value) => (typeof value === 'string' ? value.trim() : value));
    return hide(trimmed, 'trim', () => trimmed);
  }
  const numbers = values.map(toNumber);
  // `parseFloat()` finds no number after a word joiner, which shows as nothing.
  return hide(numbers, 'toString', () => {
    Reflect.deleteProperty(numbers, 'toString');
    return `\u2060${numbers.join()}`;
  });
}

function adaptModel(control: Bound, modifiers: string[]): void {
  const inherited = Object.getPrototypeOf(control) as Bound;
  if (modifiers.includes('number') || modifiers.includes('trim')) {
    Object.defineProperty(control, 'value', {
      configurable: true,
      get() {
        const value: unknown = Reflect.get(inherited, 'value', control);
        return Array.isArray(value) ? convert(value, modifiers) : value;
      },
      set: (value: unknown) => Reflect.set(inherited, 'value', value, control),
    });
  }
  if (!modifiers.includes('fill')) return;
  // Alpine sets this just before it first shows the model. It fills a list only from native controls.
  Object.defineProperty(control, '_x_model', {
    configurable: true,
    set(model: Model) {
      Object.defineProperty(control, '_x_model', { value: model, configurable: true, writable: true });
      const { value } = control;
      if (Array.isArray(value) && Array.isArray(model.get())) model.set([...value]);
    },
  });
}

function* withShadowContent(parent: Element): Generator<Element> {
  const slotted = parent instanceof HTMLSlotElement ? parent.assignedElements() : [];
  const root = $internals in parent ? parent.shadowRoot : null;
  for (const child of slotted.length ? slotted : (root ?? unshadowed(parent)).children) {
    yield child;
    yield* withShadowContent(child);
  }
}

/** `x-trap` asks its element for all that can take the focus, and the answer stops at a shadow root. */
function adaptTrap(trap: Element): void {
  const value = (selector: string): Iterable<Element> =>
    selector.includes('[tabindex]:not(slot)')
      ? [...withShadowContent(trap)].filter((each) => unshadowed(each).matches(selector))
      : Element.prototype.querySelectorAll.call(trap, selector);
  Reflect.defineProperty(trap, 'querySelectorAll', { value, configurable: true, writable: true });
}

/** Call for each element before Alpine reads its directives. */
export function adaptToAlpine(element: Element): void {
  for (const name of unshadowed(element).getAttributeNames()) {
    const [directive, ...modifiers] = name.split('.');
    if (directive === 'x-trap') adaptTrap(element);
    else if (directive !== 'x-model' && directive !== 'wire:model') continue;
    else if ($internals in element && 'value' in element) adaptModel(element as unknown as Bound, modifiers);
  }
}
