/* Finds a control's native `<label>`s. `internals.labels` would walk the whole tree once for each control. */

type Index = Map<string, HTMLLabelElement[]>;

const indexes = new WeakMap<Node, Index>();

const labelsIn = (node: Node): HTMLLabelElement[] =>
  [...((node as Element).querySelectorAll?.('label[for]') ?? [])] as HTMLLabelElement[];

function build(root: Node): Index {
  const index: Index = new Map();
  for (const label of labelsIn(root)) index.set(label.htmlFor, [...(index.get(label.htmlFor) ?? []), label]);
  indexes.set(root, index);
  return index;
}

const concernsLabel = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type === 'attributes' ||
  [...addedNodes, ...removedNodes].some((node) => node instanceof HTMLLabelElement || labelsIn(node).length);

/** Keeps a root's index current, and updates the labelled controls when labels come or go. */
function watch(root: Node): Index {
  new MutationObserver((records) => {
    if (!records.some(concernsLabel)) return;
    for (const id of [...indexes.get(root)!.keys(), ...build(root).keys()]) {
      ((root as Document).getElementById(id) as { requestUpdate?(): void } | null)?.requestUpdate?.();
    }
  }).observe(root, { childList: true, subtree: true, attributeFilter: ['for'] });
  return build(root);
}

export function labelsOf(control: Element): HTMLLabelElement[] {
  const around = control.closest<HTMLLabelElement>('label:not([for])');
  const root = control.id && control.isConnected && control.getRootNode();
  const pointing = (root && (indexes.get(root) ?? watch(root)).get(control.id)) || [];
  return around?.control === control ? [around, ...pointing] : pointing;
}
