/* What htmx leaves out of a request because the tags are not native. */
import { isMatch } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { $formValue, $isBusy } from '../../forms/hooks.js';
import { submitterOf } from '../../forms/submit.js';

/** The detail of htmx 2's `configRequest`. */
export interface RequestConfig {
  elt: Element;
  triggeringEvent?: Event;
  formData: FormData;
  errors: unknown[];
  headers: Record<string, string>;
  path: string;
  verb: string;
  useUrlParams: boolean;
}

/** The `ctx` in the detail of htmx 4's events. */
export interface RequestContext {
  sourceElement: Element;
  sourceEvent?: Event;
  request: { body: FormData };
}

interface ExtensionApi {
  getClosestAttributeValue(element: Element, attribute: string): string | null;
  querySelectorExt(element: Element, selector: string): Element | undefined;
  filterValues(values: FormData, element: Element): FormData;
}

interface Htmx {
  config: { methodsThatUseUrlParams: string[] };
  defineExtension(name: string, extension: { init(api: ExtensionApi): void }): void;
  findAll(element: Element, selector: string): Element[];
}

type Control = HTMLInputElement & { [$formValue]?(): string | File | FormData | null };

const page = globalThis as { htmx?: Htmx };

/** What a form would post for the control. */
function entriesOf(control: Control): [string, FormDataEntryValue][] {
  const value = control.matches(':disabled') ? null : control[$formValue]?.();
  if (value instanceof FormData) return [...value];
  return value != null && control.name ? [[control.name, value]] : [];
}

/** The entries of our controls that `values` lacks: the source's own, and those in what it includes. */
function missingFrom(values: FormData, source: Element, included: Element[]): FormData {
  const missing = new FormData();
  const within = [...included, ...(unshadowed(source).localName.endsWith('-group') ? [source] : [])].flatMap((each) => [
    ...unshadowed(each).querySelectorAll(':enabled'),
  ]);
  for (const control of new Set([source, ...included, ...within] as Control[])) {
    if (!control[$formValue]) continue;
    // htmx took `value`, which is only the name of a file, and is empty for a radio group with no choice.
    const taken = values.getAll(control.name);
    const entries = entriesOf(control);
    const wrong = control.type === 'file' || (!entries.length && control.value === '');
    if (wrong && taken.length === 1 && taken[0] === control.value) values.delete(control.name);
    for (const [name, value] of entries) if (!values.has(name)) missing.append(name, value);
  }
  return missing;
}

const addAll = (values: FormData, more: FormData): void => more.forEach((value, name) => values.append(name, value));

/** htmx 4 reads custom controls, but takes any that has a `checked` property for a checkbox. */
export function completeContext({ sourceElement: source, request }: RequestContext): void {
  const selector =
    unshadowed(source).getAttribute('hx-include') ??
    unshadowed(source).closest('[hx-include\\:inherited]')?.getAttribute('hx-include:inherited');
  const included = (selector && page.htmx?.findAll(source, selector)) || [];
  addAll(request.body, missingFrom(request.body, source, included));
}

let api: ExtensionApi | undefined;

function includedBy(source: Element): Element[] {
  const selectors = api?.getClosestAttributeValue(source, 'hx-include')?.split(/,(?![^(]*\)|[^[]*\])/) ?? [];
  return selectors.flatMap((selector) => {
    if (/^\s*this\s*$/.test(selector)) return unshadowed(source).closest('[hx-include],[data-hx-include]') ?? [];
    if (/^\s*(closest|find|next|previous|global|<)/.test(selector))
      return api!.querySelectorExt(source, selector) ?? [];
    return [...(unshadowed(source).getRootNode() as Document).querySelectorAll(selector)];
  });
}

/** htmx 2 also knows only native buttons. */
export function completeConfig(config: RequestConfig): void {
  const { elt, formData } = config;
  if (!api) page.htmx?.defineExtension('flux', { init: (given) => (api = given) });
  const missing = missingFrom(formData, elt, includedBy(elt));

  const event = config.triggeringEvent as SubmitEvent | undefined;
  const submitter = event?.target === elt && event.submitter !== submitterOf(event) && event.submitter;
  const button = (submitter || ($isBusy in elt && elt)) as HTMLButtonElement | false;
  if (button && button.name) missing.append(button.name, button.value);
  addAll(formData, api?.filterValues(missing, elt) ?? missing);

  if (!submitter) return;
  if (submitter.hasAttribute('formnovalidate')) config.errors.length = 0;
  config.path = submitter.getAttribute('formaction') ?? config.path;
  const verb = submitter.getAttribute('formmethod')?.toLowerCase();
  if (!verb || verb === 'dialog') return;
  if (config.verb === 'get' && !isMatch(elt, '[enctype^=multipart],[hx-encoding]')) {
    config.headers['Content-Type'] = 'application/x-www-form-urlencoded';
  }
  config.verb = verb;
  config.useUrlParams = (page.htmx?.config.methodsThatUseUrlParams ?? ['get', 'delete']).includes(verb);
}
