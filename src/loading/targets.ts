/* Reads lists such as `save, remove(3, 'draft'), email`. Nothing in them is ever run. */
import { unshadowed } from '../dom/unshadowed.js';
import { warn } from '../dom/warn.js';
import type { Action, Request } from './requests.js';

const call = /\s*([^\s,()'"]+)\s*(?:\(((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^()'"])*)\)\s*)?(?:,\s*|$)/gy;
const literal = /(["'])((?:\\.|(?!\1)[^\\])*)\1|[^\s,:[\]{}]+/g;

/** Every literal becomes a string, and JSON does the rest. */
const parseParams = (text: string): unknown[] =>
  JSON.parse(
    `[${text.replace(literal, (word, _, quoted?: string) => JSON.stringify(quoted?.replace(/\\(.)/g, '$1') ?? word))}]`,
  ) as unknown[];

/** The actions that an attribute lists: none if it is absent or empty, and `null` if it is malformed. */
export function actionsIn(element: Element, attribute: string): Action[] | null {
  const text = unshadowed(element).getAttribute(attribute)?.trim() ?? '';
  const actions: Action[] = [];
  try {
    const rest = text.replace(call, (_, name: string, params?: string) => {
      actions.push({ name, params: params === undefined ? params : parseParams(params) });
      return '';
    });
    if (!rest) return actions;
  } catch {
    // The parameters are malformed, which the warning covers.
  }
  warn(element, `cannot read ${attribute}="${text}". Write a list such as: save, remove(3), email.`);
  return null;
}

/** What a request does: what it was told, else a trigger's `flux-action`, else a trigger's `name`. */
export const actionsOf = ({ actions, triggers }: Request): Action[] =>
  actions.map((told) => {
    if (told.name) return told;
    const written = triggers.flatMap((trigger) => actionsIn(trigger, 'flux-action') ?? [])[0];
    const name =
      written?.name ?? triggers.map((trigger) => unshadowed(trigger).getAttribute('name')).find(Boolean) ?? '';
    return { name, params: told.params ?? written?.params };
  });

/** An id is the same whether it comes as `3` or as `'3'`. */
const canonical = (params: unknown = []): string =>
  JSON.stringify([params].flat(), (_, value: unknown) => (value && typeof value === 'object' ? value : String(value)));

/** A target with no parameters takes any, and a field takes those nested in it. */
export const matches = (target: Action, { name = '', params }: Action): boolean =>
  (name === target.name || name.startsWith(`${target.name}.`) || name.startsWith(`${target.name}[`)) &&
  (!target.params || canonical(target.params) === canonical(params));
