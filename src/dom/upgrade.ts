/** Whether this is a custom element that has yet to get its class. `:defined` would not do: in happy-dom nothing matches it. */
export function awaitsUpgrade(element: Element): boolean {
  // A form may hide its `localName` behind a control.
  if (element instanceof HTMLFormElement || !element.localName.includes('-')) return false;
  const defined = customElements.get(element.localName);
  return !defined || !(element instanceof defined);
}

/** Calls `then` once the element's tag is defined, unless the element is off the page and so was passed over. */
export function afterUpgrade(element: Element, then: () => void): void {
  void customElements.whenDefined(element.localName).then(() => awaitsUpgrade(element) || then());
}
