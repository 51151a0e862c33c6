import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaContribution } from '../../a11y/contributed-aria.js';
import { FluxElement } from '../../element/element.js';
import { $byId, $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import list from '../../list/listbox.css';
import styles from './command-items.css';
import { $list, $setEmpty } from './hooks.js';
import { commandRelation } from './relation.js';

/**
 * The list of a `flux-command`, which scrolls.
 *
 * @slot - The items.
 * @cssstate empty - No item matches.
 */
export class FluxCommandItems extends FluxElement {
  static override styles: CSSResultGroup = [list, styles];

  readonly #aria = new AriaContribution();

  constructor() {
    super();
    new Parent(this as FluxElement, commandRelation, 'flux-command');
    // A press on an item leaves the focus in the search box.
    this.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get [$list](): HTMLElement | null {
    return this[$byId]('list');
  }

  [$setEmpty](empty: boolean): void {
    this[$setState]('empty', empty);
  }

  protected override render(): TemplateResult {
    // The role is on the host, where the search box can point to it.
    this.#aria.set(this, { role: 'listbox', tabindex: -1, 'aria-label': translate(this, strings.commands) });
    return html`<div id="list"><slot></slot></div>`;
  }
}
