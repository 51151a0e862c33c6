/* A control's values are text. A binding gets back the numbers, booleans and objects that it gave the options. */
import { $boundValue } from './hooks.js';

type Item = HTMLElement & {
  value: string;
  selected?: boolean;
  checked?: boolean;
  [$boundValue]?: unknown;
  _value?: unknown;
};
type Control = HTMLElement & { value: unknown };

/** A modal or a dropdown may hold the options of other controls. */
const itemsOf = (control: Control): Item[] =>
  typeof control.value === 'boolean'
    ? []
    : [...control.querySelectorAll<Item>('*')].filter((each) => $boundValue in each || each.localName === 'option');

/** Vue keeps a plain option's value in `_value`. For `null` on one of ours, it assigns `''` and removes the attribute. */
function boundValueOf(item: Item): unknown {
  if (!($boundValue in item)) return '_value' in item ? item._value : item.value;
  if (item.hasAttribute('value')) return item[$boundValue];
  return item[$boundValue] === '' ? null : item.value;
}

const isChosen = (item: Item): boolean => !!(item.selected ?? item.checked);
const isObject = (value: unknown): boolean => !!value && typeof value === 'object';
const listOf = (model: unknown): unknown[] => (Array.isArray(model) || model instanceof Set ? [...model] : [model]);

/** The control's value in the types that were bound. `model` is what it last was, for values that have no option now. */
export function readBound(control: Control, model: unknown): unknown {
  const { value } = control;
  if ('selectionStart' in control) return value;
  const chosen = itemsOf(control).filter(isChosen);
  const typed = (text: unknown): unknown[] => {
    const items = chosen.filter((item) => item.value === text).map(boundValueOf);
    if (items.length) return isObject(items[0]) ? items : items.slice(0, 1);
    return [listOf(model).find((each) => typeof each === 'number' && String(each) === text) ?? text];
  };
  return Array.isArray(value) ? value.flatMap(typed) : typed(value)[0];
}

/** Shows a model's value. Objects and `null` have no text of their own, so they are looked for among the options. */
export function writeBound(control: Control, model: unknown): void {
  const wanted = listOf(model).flatMap((each) => (each === null || isObject(each) ? JSON.stringify(each) : []));
  const items = wanted.length
    ? itemsOf(control).filter((item) => wanted.includes(JSON.stringify(boundValueOf(item))))
    : [];
  control.value = items.length ? listOf(model).filter((each) => each !== null && !isObject(each)) : (model ?? null);
  for (const item of items) item['selected' in item ? 'selected' : 'checked'] = true;
}
