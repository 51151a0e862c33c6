/* Finds a control's labels that are in no field. `internals.labels` would walk the whole tree once for each control. */
import { groupBy } from '../dom/platform.js';
import { unshadowed } from '../dom/unshadowed.js';

type Index = Map<string, HTMLLabelElement[]>;

const indexes = new WeakMap<Node, Index>();

const labelsIn = (node: Node): HTMLLabelElement[] =>
  [
    ...(unshadowed(node as Element).querySelectorAll?.('label[for],flux-label[for]:not(flux-field *)') ?? []),
  ] as HTMLLabelElement[];

function build(root: Node): Index {
  const index = groupBy(labelsIn(root), (label) => label.getAttribute('for')!);
  indexes.set(root, index);
  return index;
}

/** The ids that have gained or lost a label. */
const idsIn = ({ target, oldValue, addedNodes, removedNodes }: MutationRecord): string[] =>
  [target, ...[...addedNodes, ...removedNodes].flatMap((node) => [node, ...labelsIn(node)])]
    .map((node) => unshadowed(node as Element).getAttribute?.('for') ?? '')
    .concat(oldValue!)
    .filter(Boolean);

/** Keeps a root's index current, and updates a control when its labels come or go. */
function watch(root: Node): Index {
  new MutationObserver((records) => {
    const ids = records.flatMap(idsIn);
    if (ids.length) build(root);
    for (const id of ids)
      ((root as Document).getElementById(id) as { requestUpdate?(): void } | null)?.requestUpdate?.();
  }).observe(root, { childList: true, subtree: true, attributeFilter: ['for'], attributeOldValue: true });
  return build(root);
}

/** The control inside a label. The browser would take a hidden input of ours for it. */
export function controlOf(label: HTMLLabelElement | null): HTMLElement | undefined {
  const first = label?.control;
  if (!first?.matches('[type="hidden" i]')) return first ?? undefined;
  return label!.querySelector<HTMLElement>(':is(:enabled,:disabled):not([type="hidden" i],fieldset)') ?? undefined;
}

export function labelsOf(control: Element): HTMLLabelElement[] {
  const around = control.closest<HTMLLabelElement>('label:not([for])');
  const root = control.id && control.isConnected && control.getRootNode();
  const pointing = (root && (indexes.get(root) ?? watch(root)).get(control.id)) || [];
  return controlOf(around) === control ? [around!, ...pointing] : pointing;
}
