/*
 * htmx 4 takes any custom element with a `name` for a control, and none for a container. This follows its steps twice,
 * as it sees the page and as it would with native elements in place of ours, and puts the difference right.
 */
import { unshadowed } from '../../dom/unshadowed.js';
import { $formValue } from '../../forms/hooks.js';
import { elementsOf } from '../../forms/members.js';
import {
  entriesOf,
  formReader,
  isButton,
  isGroup,
  isOurs,
  isSilent,
  named,
  overridden,
  replaceEntries,
  tagOf,
  toFormData,
  type Control,
  type Entry,
} from './entries.js';

/** The `ctx` in the detail of each event. */
export interface RequestContext {
  sourceElement: Element;
  sourceEvent?: Event;
  request: { body: FormData; method: string; form?: HTMLFormElement | null; submitter?: Control | null };
  vals?: object;
  values?: object;
  hx?: { location?: string };
  keepIndicators?: boolean;
}

interface ExtensionApi {
  attributeValue(element: Element, attribute: string): string | undefined;
}

interface Htmx {
  registerExtension(name: string, extension: { init(api: ExtensionApi): void }): void;
  findAll(element: Element, selector: string): Element[];
}

const page = globalThis as { htmx?: Htmx };
let api: ExtensionApi | undefined;

function includedBy(source: Element): Element[] {
  if (!api) page.htmx?.registerExtension('flux', { init: (given) => (api = given) });
  // A page that lists its extensions refuses ours.
  const written = (name: string): string | null | undefined =>
    (name.endsWith(':inherited')
      ? unshadowed(source).closest(`[${CSS.escape(name)}]`)
      : unshadowed(source)
    )?.getAttribute(name);
  const selector = api
    ? api.attributeValue(source, 'hx-include')
    : ['hx-include', 'data-hx-include', 'hx-include:inherited', 'data-hx-include:inherited'].map(written).find(Boolean);
  return (selector && page.htmx?.findAll(source, selector)) || [];
}

/** What htmx itself takes from an element. */
function take(element: Element, knowsOurs: boolean): Entry[] {
  const control = unshadowed(element) as Control;
  const { type } = control;
  const name = control.name || control.getAttribute('name');
  if (control.matches(':disabled')) return [];
  const isInput = element instanceof HTMLInputElement || (knowsOurs && $formValue in element);
  if (type === 'checkbox' || type === 'radio' || (!isInput && 'checked' in element)) {
    return control.checked ? named(name, control.value) : [];
  }
  if (type === 'file') return named(name, [...control.files!]);
  if (type === 'select-multiple')
    return named(
      name,
      [...control.selectedOptions!].map((option) => option.value),
    );
  return named(name, Array.isArray(control.value) ? control.value : String(control.value));
}

/** The elements that htmx reads for one that is the source, or is included. */
function membersOf(element: Element, isGet: boolean, knowsOurs: boolean): Element[] {
  const ours = knowsOurs && isOurs(element);
  const tag = tagOf(element);
  const isFieldset = tag === 'fieldset' || (ours && (isGroup(element) || tag === 'flux-fieldset'));
  if (!isFieldset && (tag === 'button' || (tag.includes('-') && !(ours && isSilent(element))))) return [element];
  if (!isFieldset && !/^(input|select|textarea)$/.test(tag) && (isGet || element === document.body)) return [];
  return [element, ...(unshadowed(element).querySelectorAll?.('*') ?? [])].filter((each) => {
    if (knowsOurs && ($formValue in each || isButton(each))) return !isButton(each);
    return unshadowed(each).matches?.('[name]:not(button)');
  });
}

function gather(
  { sourceElement: source, request }: RequestContext,
  included: Element[],
  readForm: ReturnType<typeof formReader>,
  knowsOurs: boolean,
): FormData {
  const { form } = request;
  const values = toFormData(form ? readForm(form) : []);
  const seen = new Set<Element>(form ? elementsOf(form) : []);
  function add(element: Element, isGet = false): void {
    for (const member of membersOf(element, isGet, knowsOurs)) {
      if (!seen.has(member)) toFormData((knowsOurs && entriesOf(member)) || take(member, knowsOurs), values);
      seen.add(member);
    }
  }

  if (!form) add(source, /GET|DELETE/.test(request.method));
  const submitter = request.submitter ?? (form && (source as Control).type === 'submit' ? (source as Control) : null);
  if (submitter?.name) {
    values.append(submitter.name, submitter.value);
    seen.add(submitter);
  }
  for (const element of included) add(element);
  return values;
}

export function completeContext(context: RequestContext): void {
  const { sourceElement: source, request, vals, values } = context;
  const included = includedBy(source);
  if (!included.length && request.form) return;

  const readForm = formReader();
  const taken = gather(context, included, readForm, false);
  const wanted = gather(context, included, readForm, true);
  const given = Object.keys({ ...vals, ...values });
  for (const name of new Set([...given, ...overridden(request.body, taken)])) {
    const [first, ...rest] = request.body.getAll(name);
    if (first === undefined) wanted.delete(name);
    else wanted.set(name, first);
    toFormData(named(name, rest), wanted);
  }
  replaceEntries(request.body, [...wanted]);
}
