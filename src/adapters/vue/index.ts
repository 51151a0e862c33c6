/*
 * Vue compiles `v-model` on any custom element to its directive for text. This teaches that directive our controls
 * whose value is not text, so that numbers, booleans, objects and lists come back as they were bound.
 */
import { vModelText } from 'vue';
import { $internals } from '../../element/hooks.js';
import { readBound, writeBound } from '../../forms/bound-value.js';

type Control = HTMLElement & { value: unknown; type?: string };
type Assign = (value: unknown) => void;
type Hook = (control: Control, binding: Binding, node: VirtualNode, before: unknown) => void;

interface Binding {
  value: unknown;
  oldValue: unknown;
  modifiers: { lazy?: boolean; number?: boolean; trim?: boolean };
}

interface VirtualNode {
  props: { 'onUpdate:modelValue'?: Assign | Assign[] };
}

const bindings = new WeakMap<Element, { binding: Binding; node: VirtualNode }>();

function convert(value: unknown, modifiers: Binding['modifiers']): unknown {
  if (Array.isArray(value)) return value.map((each) => convert(each, modifiers));
  if (typeof value !== 'string') return value;
  if (modifiers.number && !Number.isNaN(parseFloat(value))) return parseFloat(value);
  return modifiers.trim ? value.trim() : value;
}

const read = (control: Control, { value, modifiers }: Binding): unknown =>
  convert(readBound(control, value), modifiers);

function onEdit({ currentTarget, target }: Event): void {
  if (target !== currentTarget) return;
  const { binding, node } = bindings.get(target as Control)!;
  const value = read(target as Control, binding);
  for (const assign of [node.props['onUpdate:modelValue'] ?? []].flat()) {
    assign(binding.value instanceof Set && Array.isArray(value) ? new Set(value) : value);
  }
}

function show(control: Control, binding: Binding, node: VirtualNode): void {
  bindings.set(control, { binding, node });
  const { value, oldValue, modifiers } = binding;
  if (modifiers.lazy && value === oldValue && control.matches(':focus-within')) return;
  const [shown, wanted] = [read(control, binding), value instanceof Set ? [...value] : value];
  const isSame =
    Array.isArray(shown) && Array.isArray(wanted)
      ? shown.length === wanted.length && shown.every((each, at) => each === wanted[at])
      : shown === wanted;
  if (!isSame) writeBound(control, value);
}

/** The model is shown once the options have been drawn. */
const hooks: Record<string, Hook> = {
  created(control, binding, node) {
    bindings.set(control, { binding, node });
    control.addEventListener(binding.modifiers.lazy ? 'change' : 'input', onEdit);
  },
  mounted(control, binding) {
    writeBound(control, binding.value);
  },
  beforeUpdate() {},
  updated: show,
};

const isOurs = (element: Control): boolean =>
  $internals in element && !('selectionStart' in element) && element.type !== 'checkbox';

// With `deep`, a change inside a bound array renders again, as for a native select.
const directive = Object.assign(vModelText, { deep: true }) as unknown as Record<string, Hook | undefined>;
for (const [name, ours] of Object.entries(hooks)) {
  const own = directive[name];
  directive[name] = (control, ...rest) => {
    const isTaken = name === 'created' ? isOurs(control) : bindings.has(control);
    (isTaken ? ours : own)?.(control, ...rest);
  };
}
