import type { CSSResultGroup } from 'lit';
import { isMatch } from '../../dom/tree.js';
import { FluxElement } from '../../element/element.js';
import { $connected } from '../../element/hooks.js';
import { passMarginOn } from '../../element/page-styles.js';
import { Parent } from '../../element/relations.js';
import { submitButtonAt } from '../../forms/members.js';
import styles from './contents.css';
import { modalRelation } from './modal.js';

/** Whether a click is on a submit button whose form is about to show its errors. */
function submitsInVain(click: Event): boolean {
  const button = submitButtonAt(click);
  const form = button?.form;
  return !!form && !button.formNoValidate && isMatch(form, ':invalid:not([novalidate])');
}

/**
 * Closes the modal that it is in when what it wraps is clicked, unless that submits a form that is invalid.
 * It has no box of its own unless its class is `flex-1`, `flex-auto` or `grow`.
 *
 * @slot - A button.
 */
export class FluxModalClose extends FluxElement {
  static override styles: CSSResultGroup = styles;

  readonly #modal = new Parent(this, modalRelation, 'flux-modal');

  constructor() {
    super();
    this.addEventListener('click', (event) => submitsInVain(event) || this.#modal.element?.close());
  }

  override [$connected](): void {
    passMarginOn(this);
  }
}
