/*
 * htmx 2 gathers a request's values by tag name. This follows its steps twice, as it sees the page and as it would with
 * native controls in place of ours, and puts the difference right.
 */
import { unshadowed } from '../../dom/unshadowed.js';
import { $formValue } from '../../forms/hooks.js';
import { elementsOf } from '../../forms/members.js';
import {
  entriesOf,
  formOf,
  formReader,
  isButton,
  isGroup,
  isOurs,
  named,
  overridden,
  replaceEntries,
  toFormData,
  type Control,
  type Entry,
} from './entries.js';

/** The detail of `htmx:configRequest`. */
export interface RequestConfig {
  elt: Element;
  triggeringEvent?: Event;
  formData: FormData;
  unfilteredFormData: FormData;
  errors: unknown[];
  verb: string;
}

interface ExtensionApi {
  filterValues(values: FormData, element: Element): FormData;
  getAttributeValue(element: Element, attribute: string): string | null;
  getClosestAttributeValue(element: Element, attribute: string): string | null;
  getExpressionVars(element: Element): object;
  getInternalData(element: Element): { lastButtonClicked?: Control | null };
  querySelectorExt(element: Element, selector: string): Element | undefined;
}

const page = globalThis as {
  htmx?: { defineExtension(name: string, extension: { init(api: ExtensionApi): void }): void };
};
let api: ExtensionApi;

function includedBy(source: Element): Element[] {
  const written = api.getClosestAttributeValue(source, 'hx-include');
  if (!written) return [];
  const includer = '[hx-include],[data-hx-include]';
  if (written === 'this') return [unshadowed(source).closest(includer)!];
  const parts = written
    .replace(/^global /, '')
    .split(/,(?![^(]*\)|[^[]*\]|[^<]*\/>)/)
    .map((part) => part.trim().replace(/^<(.*)\/>$/, '$1'));
  const isRelative = (part: string): boolean =>
    /^(closest |find |(next|previous)( |$|ElementSibling$)|(document|window|body|root|host)$)/.test(part);
  const plain = parts.filter((part) => !isRelative(part)).join();
  const root = written.startsWith('global ') ? document : (unshadowed(source).getRootNode() as Document);
  const outer = parts.includes('inherit') && unshadowed(source).parentElement;
  const inheritedFrom = outer && unshadowed(outer).closest(includer);
  return [
    ...parts.filter(isRelative).flatMap((part) => api.querySelectorExt(source, part) ?? []),
    ...(plain ? root.querySelectorAll(plain) : []),
    ...(inheritedFrom ? includedBy(inheritedFrom) : []),
  ];
}

function valuesOf(control: Control): unknown {
  if (control instanceof HTMLSelectElement && control.multiple)
    return [...control.selectedOptions].map((option) => option.value);
  return control instanceof HTMLInputElement && control.files ? [...control.files] : control.value;
}

/** What htmx itself takes from an element. */
function take(element: Element): Entry[] {
  const control = unshadowed(element) as Control;
  const { name, type, disabled } = control;
  if (!name || disabled || control.closest('fieldset[disabled]') || type === 'button' || type === 'submit') return [];
  const isOff = (type === 'checkbox' || type === 'radio') && !control.checked;
  return isOff ? [] : named(control.getAttribute('name'), valuesOf(element as Control));
}

const isField = (element: Element): boolean => /^(input|textarea|select)$/.test(unshadowed(element).localName);

function override(target: FormData, source: FormData, names: Iterable<string> = source.keys()): void {
  const replaced = new Set(names);
  for (const name of replaced) target.delete(name);
  toFormData(
    [...source].filter(([name]) => replaced.has(name)),
    target,
  );
}

/** The values, and the elements that they came from outside any form. `knowsOurs` tells the two readings apart. */
function gather(
  { elt, verb }: RequestConfig,
  included: Element[],
  readForm: ReturnType<typeof formReader>,
  knowsOurs: boolean,
): [FormData, Element[]] {
  const seen = new Set<Element>();
  const lone: Element[] = [];
  const [values, first] = [new FormData(), new FormData()];
  const read = (element: Element): Entry[] => (knowsOurs && entriesOf(element)) || take(element);

  /** The form is about to give the values of a control that has given them already. */
  function forget(control: Control, into: FormData): void {
    const given = (knowsOurs && entriesOf(control)) || named(control.name, valuesOf(control));
    for (const name of new Set(given.map(([key]) => key))) {
      const kept = into.getAll(name).filter((value) => !given.some(([key, each]) => key === name && each === value));
      into.delete(name);
      toFormData(named(name, kept), into);
    }
  }

  function add(element: Element | null, into: FormData): void {
    if (!element || seen.has(element)) return;
    seen.add(element);
    if (!(element instanceof HTMLFormElement)) {
      lone.push(element);
      toFormData(read(element), into);
      return;
    }
    for (const control of elementsOf(element)) {
      if (seen.has(control)) forget(control as Control, into);
      seen.add(control);
    }
    toFormData(
      readForm(element).filter(([, value]) => !(value instanceof File && !value.name)),
      into,
    );
  }

  function addWithin(around: Element): void {
    for (const each of unshadowed(around).querySelectorAll?.('*') ?? []) {
      if (isField(each) || (knowsOurs && $formValue in each)) add(each, values);
    }
  }

  if (verb !== 'get') add(formOf(elt), first);
  add(elt, values);
  if (knowsOurs && isGroup(elt)) addWithin(elt);
  const isPressed =
    knowsOurs && isOurs(elt)
      ? isButton(elt) || (elt as Control).type === 'submit'
      : unshadowed(elt).matches('button,input[type=submit]');
  const button = api.getInternalData(elt).lastButtonClicked ?? (isPressed ? (elt as Control) : undefined);
  if (button) toFormData(named(button.getAttribute('name'), button.value), first);
  for (const element of included) {
    add(element, values);
    if (!(element instanceof HTMLFormElement)) addWithin(element);
  }
  override(values, first);
  return [values, lone];
}

/** The names in `hx-vals`, where reading them again runs no script. */
function fixedNames(source: Element): string[] {
  const scripted = ['hx', 'data-hx'].map(
    (prefix) => `[${prefix}-vars],[${prefix}-vals*="js:"],[${prefix}-vals*="javascript:"]`,
  );
  return unshadowed(source).closest(scripted.join()) ? [] : Object.keys(api.getExpressionVars(source));
}

export function completeConfig(config: RequestConfig): void {
  if (!api) page.htmx?.defineExtension('flux', { init: (given) => (api = given) });
  if (!api) return;
  const { elt, formData, unfilteredFormData, errors } = config;
  const included = includedBy(elt);
  if (!included.length && !isOurs(elt)) return;

  const readForm = formReader();
  const [taken, validated] = gather(config, included, readForm, false);
  const [wanted, lone] = gather(config, included, readForm, true);
  override(wanted, unfilteredFormData, [...overridden(unfilteredFormData, taken), ...fixedNames(elt)]);
  const buster = named('org.htmx.cache-buster', formData.get('org.htmx.cache-buster'));
  wanted.delete('org.htmx.cache-buster');
  replaceEntries(unfilteredFormData, [...wanted]);
  replaceEntries(formData, [...api.filterValues(wanted, elt), ...buster]);

  const validates =
    elt instanceof HTMLFormElement ? !unshadowed(elt).noValidate : api.getAttributeValue(elt, 'hx-validate') === 'true';
  if (!validates || api.getInternalData(elt).lastButtonClicked?.formNoValidate) return;
  const missed = new Set(lone);
  for (const each of validated) missed.delete(each);
  for (const control of missed as Set<Control>) {
    if (!control.name || control.checkValidity()) continue;
    errors.push({ elt: control, message: control.validationMessage, validity: control.validity });
  }
}
