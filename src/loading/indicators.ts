/* Elements that show, hide or change while a request runs. Nothing is watched while none does. */
import { unshadowed } from '../dom/unshadowed.js';
import { warn } from '../dom/warn.js';
import { watchEditing } from '../forms/editing.js';
import { hold, type Undo } from './hold.js';
import { active, prefix, selector } from './indicator-styles.js';
import { loading, type Request } from './requests.js';
import { actionsIn, actionsOf, matches } from './targets.js';

// prettier-ignore
const delays: Record<string, number> = {
  shortest: 50, shorter: 100, short: 150, '': 200, true: 200, long: 300, longer: 500, longest: 1000,
};

function delayOf(indicator: Element): number {
  const text = unshadowed(indicator).getAttribute(`${prefix}-delay`)?.trim() ?? '0';
  const delay = delays[text] ?? +text.replace(/ms$/, '');
  if (delay >= 0) return delay;
  warn(indicator, `has no ${prefix}-delay="${text}". Use milliseconds, or a name from shortest to longest.`);
  return 200;
}

function hears(indicator: Element, requests: Request[]): boolean {
  const scope = unshadowed(indicator).closest('[flux-scope]');
  const only = actionsIn(indicator, 'flux-target');
  const except = actionsIn(indicator, 'flux-target-except');
  if (!only || !except) return false;
  return requests.some((request) => {
    if (scope && !request.path.includes(scope)) return false;
    const actions = actionsOf(request);
    const isIn = (targets: typeof only): boolean =>
      targets.some((target) => actions.some((action) => matches(target, action)));
    return (!only.length || isIn(only)) && !isIn(except);
  });
}

/** Puts the indicator in its loading state, after its delay. */
function activate(indicator: Element): Undo {
  const undos: Undo[] = [];
  const holdEach = (suffix: string, sigil: string, value: string | null): void => {
    for (const word of unshadowed(indicator)
      .getAttribute(prefix + suffix)
      ?.match(sigil ? /\S+/g : /[a-z][\w:.-]*/gi) ?? []) {
      undos.push(hold(indicator, sigil + word, value));
    }
  };
  const show = (): void => {
    undos.push(hold(indicator, active));
    holdEach('-class', '.', '');
    holdEach('-class-remove', '.', null);
    holdEach('-attr', '', 'true');
    holdEach('-attr-remove', '', null);
  };
  const delay = delayOf(indicator);
  const timer = delay ? setTimeout(show, delay) : void show();
  return () => {
    clearTimeout(timer);
    for (const undo of undos) undo();
  };
}

const activated = new Map<Element, Undo>();
let observer: MutationObserver;

function refresh(): void {
  const requests = [...loading.requests];
  const around = requests.flatMap(({ path }) => [document, ...path.filter((node) => node instanceof ShadowRoot)]);
  const hearing = new Set<Element>();
  observer.disconnect();
  for (const root of new Set(around)) {
    // An indicator may arrive, or be morphed into another, in the middle of a request.
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ['flux-target', prefix] });
    for (const indicator of root.querySelectorAll(selector)) if (hears(indicator, requests)) hearing.add(indicator);
  }
  for (const [indicator, undo] of activated) if (!hearing.has(indicator) && activated.delete(indicator)) undo();
  for (const indicator of hearing) if (!activated.has(indicator)) activated.set(indicator, activate(indicator));
}

if (typeof document !== 'undefined' && !loading.hasIndicators) {
  loading.hasIndicators = true;
  watchEditing();
  observer = new MutationObserver(refresh);
  (loading.changed = refresh)();
}
