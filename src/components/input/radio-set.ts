/* Radios exclude each other, and share `required`, only within one tree. Each of ours has a tree of its own. */
import { $syncForm } from '../../forms/hooks.js';

type Radio = HTMLElement &
  Pick<HTMLInputElement, 'name' | 'form' | 'checked' | 'required'> & { hasUpdated?: boolean; [$syncForm]?(): void };

/** Our radios whose set is required and has no tick. */
export const lackingChoice = new WeakSet<Element>();
/** The set that each radio was last seen in. */
const sets = new WeakMap<Element, Radio[]>();

function setOf(radio: Radio): Radio[] {
  const { name, form } = radio;
  const root = radio.getRootNode() as Document;
  if (!name || radio === (root as Node)) return [radio];
  return [...root.querySelectorAll<Radio>('[type="radio" i]')].filter(
    // One that has yet to be upgraded has no `name`, and joins when it is.
    (each) => each.getAttribute('name') === name && each.name === name && each.form === form,
  );
}

function validate(set: Radio[]): void {
  const isLacking = set.some((each) => each.required) && !set.some((each) => each.checked);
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
