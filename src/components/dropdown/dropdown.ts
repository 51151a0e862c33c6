import type { CSSResultGroup } from 'lit';
import { onApproach } from '../../dom/approach.js';
import { afterDispatch } from '../../dom/events.js';
import { emitStateEdit } from '../../dom/frameworks.js';
import { flag, keyword, keywords, number } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $setState } from '../../element/hooks.js';
import { alignments, type Alignment } from '../../element/keywords.js';
import { Children } from '../../element/relations.js';
import { $isBusy, $revealContent } from '../../forms/hooks.js';
import { Hover } from '../../overlay/hover.js';
import type { Placement } from '../../overlay/placement.js';
import { loadPlacement } from '../../overlay/popup.js';
import { parsePosition, positions, type Position } from '../../overlay/position.js';
import { TriggerWrapper } from '../../overlay/trigger-wrapper.js';
import { Trigger } from '../../overlay/trigger.js';
import styles from '../../overlay/wrapper.css';
import {
  $openFrom,
  $placement,
  $popup,
  $popupRole,
  $prepare,
  $returnFocus,
  $toggled,
  $trigger,
} from '../../patterns/panel/hooks.js';
import { PanelElement, panelRelation, type Opener } from '../../patterns/panel/panel.js';

/**
 * Opens a `flux-menu`, `flux-navmenu` or `flux-popover` from a trigger.
 *
 * @slot - The trigger, and then the panel.
 * @fires beforetoggle - The panel is about to open or close. An opening can be cancelled.
 * @fires toggle - The panel has opened or closed.
 * @fires input - It has opened or closed, other than by setting `value`. A form around it does not hear.
 * @fires change - The same, straight after `input`.
 * @cssstate open - The panel is open.
 */
export class FluxDropdown extends withOwnEditListeners(FluxElement) implements Opener {
  static override styles: CSSResultGroup = styles;

  /** The side of the trigger that the panel opens on, if there is room. An alignment may follow: `bottom center`. */
  @keywords(positions, { fallback: 'bottom' }) position!: Position;

  /** Which edges of the panel and the trigger line up. */
  @keyword(alignments) align!: Alignment;

  /** The distance from the trigger, in pixels. */
  @number({ fallback: 4 }) gap!: number;

  /** The shift along the trigger's edge, in pixels. */
  @number({ fallback: 0 }) offset!: number;

  /** Opens while a mouse rests on the trigger, too. */
  @flag() hover!: boolean;

  readonly #panels = new Children<Opener, PanelElement>(this, panelRelation);
  readonly #trigger = new Trigger(this, (child) => child instanceof PanelElement);
  #value = false;
  #byHover = false;
  #watchesHover = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
    this.addEventListener('keydown', this.#onKeydown);
    onApproach(this, this.#prepare);
    new TriggerWrapper(this, this.#trigger);
  }

  /** Whether the panel is open. */
  get value(): boolean {
    return this.#value;
  }

  set value(open: boolean) {
    this.#value = !!open;
    this.#follow();
  }

  get [$trigger](): HTMLElement | undefined {
    return this.#trigger.element;
  }

  get #panel(): PanelElement | undefined {
    return this.#panels.all[0];
  }

  /** A value may come before the panel does. */
  #follow(): void {
    const panel = this.#panel;
    if (!panel || this.#value === panel[$popup].open) return;
    if (this.#value) panel[$openFrom](this, 'panel');
    else panel[$popup].dismiss();
    this.#value = panel[$popup].open;
  }

  [$placement](): Placement {
    const anchor = this[$trigger] ?? this;
    return { anchor, ...parsePosition(this.position, 'bottom', this.align), gap: this.gap, offset: this.offset };
  }

  [$returnFocus](): HTMLElement | undefined {
    return this[$trigger];
  }

  [$toggled](open: boolean): void {
    this.#byHover = false;
    this[$setState]('open', open);
    this.requestUpdate();
    if (this.#value === open) return;
    this.#value = open;
    emitStateEdit(this);
  }

  /** Opens for a control in the panel that is in error. */
  [$revealContent](control: Element): void {
    if (!this.#value && this.#panel?.contains(control)) this.#panel[$openFrom](this);
  }

  /** What can be done ahead of the press is, so that the panel shows in the frame after it. */
  #prepare(): void {
    void loadPlacement().then(() => this.#panel?.[$prepare]());
  }

  #isOnTrigger(event: Event): boolean {
    return event.composedPath().includes(this.#trigger.child!);
  }

  #onClick(event: MouseEvent): void {
    if (!this.#isOnTrigger(event) || (this[$trigger] as { [$isBusy]?: boolean })[$isBusy]) return;
    afterDispatch(event, () => {
      // A native button would go on to submit the form that it is in.
      if (this[$trigger] instanceof HTMLButtonElement) event.preventDefault();
      if (this.#value && !this.#byHover) this.#panel?.[$popup].dismiss();
      else this.#panel?.[$openFrom](this, event.detail ? 'panel' : 'first');
      this.#byHover = false;
    });
  }

  #onKeydown(event: KeyboardEvent): void {
    const end = event.key === 'ArrowDown' ? 'first' : event.key === 'ArrowUp' && 'last';
    if (!end || event.defaultPrevented || !this.#isOnTrigger(event) || this.#panel?.[$popupRole] === 'dialog') return;
    event.preventDefault();
    this.#panel?.[$openFrom](this, end);
  }

  #hovered(entering: boolean): void {
    if (entering && !this.#value) {
      this.#panel?.[$openFrom](this);
      this.#byHover = true;
    } else if (!entering && this.#byHover) this.#panel?.[$popup].dismiss();
  }

  override [$afterRender](): void {
    const panel = this.#panel;
    if (!panel) return;
    if (this.hover && !this.#watchesHover) {
      this.#watchesHover = true;
      new Hover(
        this,
        () => (this.hover ? 80 : undefined),
        (entering) => this.#hovered(entering),
      );
    }
    this.#follow();
    this[$setState]('open', this.#value);
    this.#trigger.setAria((_, isControl) =>
      isControl ? { 'aria-haspopup': panel[$popupRole], 'aria-expanded': this.#value } : {},
    );
  }
}
