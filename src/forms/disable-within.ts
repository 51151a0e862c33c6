/*
 * Only a native fieldset can disable what is inside it, and only in its own tree. Ours sets the attribute on each
 * control instead, keeps it there through morphs, and takes back only those that it set.
 */
const holds = new WeakMap<Element, { observer: MutationObserver; controls: Set<Element> }>();

/** A tag of ours that is not yet defined may turn out to be one. */
function isControl(element: Element): boolean {
  if (element.matches('[href]')) return false;
  const defined = customElements.get(element.localName) as { formAssociated?: boolean } | undefined;
  if (defined) return !!defined.formAssociated;
  return element.localName.startsWith('flux-') || element.matches('input,select,textarea,button,fieldset');
}

/** Disables the controls in `container`, those that come later included, or gives them back as they were. */
export function disableWithin(container: Element, disabled: boolean): void {
  const hold = holds.get(container);
  if (!disabled) {
    holds.delete(container);
    if (hold) notePageChanges(hold.observer.takeRecords(), hold.controls);
    hold?.observer.disconnect();
    hold?.controls.forEach((control) => control.removeAttribute('disabled'));
    return;
  }
  if (hold) return;

  const controls = new Set<Element>();
  const apply = (records: MutationRecord[] = []): void => {
    notePageChanges(records, controls);
    for (const control of controls) {
      if (!container.contains(control) && controls.delete(control)) control.removeAttribute('disabled');
    }
    for (const element of container.querySelectorAll(':not([disabled],form)')) {
      if (!isControl(element)) continue;
      controls.add(element);
      element.setAttribute('disabled', '');
    }
    observer.takeRecords();
  };
  const observer = new MutationObserver(apply);
  observer.observe(container, { childList: true, subtree: true, attributeFilter: ['disabled'] });
  holds.set(container, { observer, controls });
  apply();
}

/** A control that the page has disabled meanwhile is the page's to enable. */
function notePageChanges(records: MutationRecord[], controls: Set<Element>): void {
  for (const { type, target } of records) {
    if (type === 'attributes' && (target as Element).hasAttribute('disabled')) controls.delete(target as Element);
  }
}
