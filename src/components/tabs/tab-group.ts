import type { CSSResultGroup } from 'lit';
import { flag } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { $marked, $panels, $strip } from './hooks.js';
import { panelRelation, stripRelation } from './relations.js';
import styles from './tab-group.css';
import type { FluxTabPanel } from './tab-panel.js';
import type { FluxTabs } from './tabs.js';

/**
 * Pairs a strip of tabs with their panels.
 *
 * @slot - A `flux-tabs`, and a `flux-tab-panel` for each tab.
 */
export class FluxTabGroup extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** Lets the browser's find-in-page search the hidden panels, and open the one that matches. */
  @flag() findable!: boolean;

  readonly #strips = new Children(this, stripRelation);
  readonly #panels = new Children(this, panelRelation, (panel) => {
    if (panel.selected || panel === this[$marked]) this[$marked] = this[$panels].find((each) => each.selected);
    this.requestUpdate();
  });

  /** The first panel that has `selected`. */
  [$marked]?: FluxTabPanel;

  get [$strip](): FluxTabs | undefined {
    return this.#strips.all[0];
  }

  get [$panels](): readonly FluxTabPanel[] {
    return this.#panels.all;
  }

  override [$afterRender](): void {
    for (const part of [...this.#strips.all, ...this[$panels]]) part.requestUpdate();
  }
}
