let model: HTMLLabelElement | undefined;

function createModel(): HTMLLabelElement {
  const label = Object.assign(document.createElement('label'), { id: 'label', htmlFor: 'control' });
  label.setAttribute('part', 'label');
  return label;
}

/** A label that is only words, as most are. It is a node, which costs less than a template inside the control's own. */
export class PlainLabel {
  readonly #element = (model ??= createModel()).cloneNode() as HTMLLabelElement;
  #words?: string;

  /** Writes only a change, so that what a browser's translator has put there stays. */
  render(words: string): HTMLLabelElement {
    if (words !== this.#words) this.#element.textContent = this.#words = words;
    return this.#element;
  }
}
