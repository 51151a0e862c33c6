/* Radios exclude each other, and share `required`, only within one tree. Each of ours has a tree of its own. */
import { hasRendering } from '../../dom/platform.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { $syncForm } from '../../forms/hooks.js';

type Radio = HTMLElement &
  Pick<HTMLInputElement, 'name' | 'form' | 'checked' | 'required'> & { hasUpdated?: boolean; [$syncForm]?(): void };

/** Our radios whose set is required and has no tick. */
const lackingChoice = new WeakSet<Element>();
/** The set that each radio was last seen in. */
const sets = new WeakMap<Element, Radio[]>();

function setOf(radio: Radio): Radio[] {
  const { name, form } = radio;
  const root = radio.getRootNode() as Document;
  if (!name) return [radio];
  const top = root instanceof Element && isRadio(root) ? [root as Node as Radio] : [];
  return [...top, ...unshadowed(root).querySelectorAll<Radio>('[type="radio" i]')].filter(
    // One that has yet to be upgraded has no `name`, and joins when it is.
    (each) => each.getAttribute('name') === name && each.name === name && each.form === form,
  );
}

const needsChoice = (set: Radio[]): boolean => set.some((each) => each.required) && !set.some((each) => each.checked);

/** Whether a radio's set is required and has no tick. Off the page, nothing tells of the set's changes. */
export const lacksChoice = (radio: Radio): boolean =>
  radio.isConnected ? lackingChoice.has(radio) : needsChoice(setOf(radio));

/** A browser gives the same list again only while something holds it. */
const lists = new WeakMap<Element, RadioNodeList>();

/** `form.elements.colour.value` looks only at native radios. */
function completeList(radio: Radio): void {
  const list = radio.form && hasRendering() && unshadowed(radio.form).elements.namedItem(radio.name);
  if (!list || list instanceof Element) return;
  lists.set(radio, list);
  const radios = (): HTMLInputElement[] => ([...list] as HTMLInputElement[]).filter(isRadio);
  Reflect.defineProperty(list, 'value', {
    configurable: true,
    get: () => radios().find((each) => each.checked)?.value ?? '',
    set(value: unknown) {
      const wanted = radios().find((each) => each.value === String(value));
      if (wanted) wanted.checked = true;
    },
  });
}

function validate(set: Radio[]): void {
  const isLacking = needsChoice(set);
  for (const each of set) {
    sets.set(each, set);
    if (lackingChoice.has(each) === isLacking) continue;
    lackingChoice[isLacking ? 'add' : 'delete'](each);
    each[$syncForm]?.();
    (each as { requestUpdate?(): void }).requestUpdate?.();
  }
}

const isRadio = (element: Element): boolean => /^radio$/i.test(element.getAttribute('type') ?? '');

/** Call when a radio has changed, come or gone. One that is `joining` gives way to those that join after it. */
export function updateRadioSet(radio: Radio, joining = false): void {
  const before = sets.get(radio);
  if (!before && !isRadio(radio)) return;
  const set = isRadio(radio) ? setOf(radio) : [];
  if (radio.checked) {
    const later = joining ? set.slice(set.indexOf(radio) + 1).filter((each) => !each.hasUpdated) : [];
    if (later.some((each) => each.checked)) radio.checked = false;
    else for (const other of set) if (other !== radio && other.checked) other.checked = false;
  }
  validate(set);
  if (set.length > 1) completeList(radio);
  const stayed = before?.[0] === radio ? before[1] : before?.[0];
  if (stayed && !set.includes(stayed) && isRadio(stayed)) validate(setOf(stayed));
}

function onInput({ target }: Event): void {
  if (target instanceof HTMLInputElement) updateRadioSet(target);
}

/** Has a tick on a native radio count for ours of the same name. */
export const watchNativeRadios = (radio: Element): void => radio.getRootNode().addEventListener('input', onInput, true);

/** The radio of the set that is ticked. */
export const tickedWith = (radio: Radio): Radio | undefined => setOf(radio).find((each) => each.checked);
