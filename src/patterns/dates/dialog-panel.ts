import { html, nothing } from 'lit';
import { mediaQuery } from '../../dom/platform.js';
import { $addStyles, $byId } from '../../element/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import styles from './dialog-panel.css';
import { $rules, $store, $trigger } from './hooks.js';
import { dayOf } from './iso.js';
import { MonthView } from './month-view.js';
import { PickerPanel } from './panel.js';
import type { PickerElement } from './picker.js';
import { monthCount, type MonthsHost } from './props.js';
import { faultOf } from './rules.js';
import { settle, type Selection, type Store } from './selection.js';

export type DialogHost = PickerElement & MonthsHost & { withConfirmation: boolean };

const isPhone = (): boolean => !!mediaQuery('(width < 40rem)')?.matches;

/** About how wide a month is, and what stands beside the months, in pixels. */
const monthWidth = 310;
const sideWidth = 170;

/**
 * A panel with a calendar in it. Choices go to a draft, which becomes the value at once or when it is confirmed.
 * On a phone it is a sheet over the page.
 */
export abstract class DialogPanel<Host extends DialogHost> extends PickerPanel<Host> implements Store {
  protected readonly view: MonthView;
  protected isSheet = false;

  /** The draft, and the host's values when it was begun. It lapses when those change. */
  #draft?: [selection: Selection, basis: string];
  #isTyping = false;
  #room = 1;
  /** Until it is first closed, the panel is rendered ahead, so that the first opening has only to show it. */
  #isAhead = true;

  constructor(host: Host) {
    super(host);
    host[$addStyles](styles);
    this.view = new MonthView(host, {
      days: () => this.selection.values.map((value) => dayOf(value)),
      pick: (days) => this.pickDays(days),
      months: () => Math.min(monthCount(host), this.#room),
      test: () => this.dayTest?.(),
    });
    this.#measure();
    this.view.restart();
  }

  get #basis(): string {
    return String(this.host[$store].selection.values);
  }

  get selection(): Selection {
    if (this.#draft?.[1] === this.#basis) return this.#draft[0];
    const { values, preset } = this.host[$store].selection;
    return { values, preset };
  }

  /** Whether a choice waits for the button. */
  protected get confirms(): boolean {
    return this.isSheet || this.host.withConfirmation;
  }

  /** What keeps the draft from becoming the value. */
  protected get fault(): string | undefined {
    return faultOf(this.host, this.host[$rules], this.selection)?.[1];
  }

  edit(selection: Selection): void {
    this.#draft = [selection, this.#basis];
    this.#isTyping = !!selection.typed?.some(Boolean);
    this.host.requestUpdate();
  }

  commit(): void {
    if (!this.#draft) return;
    this.edit(settle(this.selection));
    this.#isTyping = false;
    if (!this.confirms && !this.fault) this.#apply();
  }

  /** A choice that leaves nothing more to ask. */
  protected finish(selection: Selection): void {
    this.edit(selection);
    if (!this.confirms) this.confirm();
  }

  protected confirm(): void {
    this.view.endRange();
    if (this.fault) return this.host.requestUpdate();
    this.#apply();
    this.close();
  }

  #apply(): void {
    const { values, preset } = this.selection;
    const isChanged = this.#draft;
    this.#draft = undefined;
    if (isChanged) this.host[$store].pick({ values, preset });
  }

  protected abstract pickDays(days: string[]): void;

  /** Makes a further test of a day, beyond the host's rules. */
  protected dayTest?(): ((day: string) => boolean) | undefined;

  protected abstract renderContent(): unknown;

  #measure(): void {
    this.isSheet = isPhone();
    this.#room = this.isSheet ? 1 : Math.max(Math.floor((innerWidth - sideWidth) / monthWidth), 1);
  }

  protected override prepare(): void {
    this.#measure();
    this.view.restart();
  }

  protected toggled(open: boolean): void {
    if (open) return this.view.announceDays();
    this.#draft = undefined;
    this.#isAhead = false;
  }

  protected focus(): void {
    this.view.focus();
  }

  /** A sheet would cover the text box and the keyboard. */
  override openBesideText(): void {
    if (!isPhone()) super.openBesideText();
  }

  onTriggerKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || (event.composedPath()[0] as HTMLInputElement).type === 'date') return;
    event.preventDefault();
    this.focus();
  }

  /** Tab goes round inside the dialog. */
  #onKeydown(event: KeyboardEvent): void {
    // With Shift, WebKit on Linux has no name for the key.
    if (event.key !== 'Tab' && event.code !== 'Tab') return;
    const panel = this.host[$byId]('panel')!;
    const stops = [...panel.querySelectorAll<HTMLElement>('*')].filter((each) => each.tabIndex >= 0);
    if (event.shiftKey) stops.reverse();
    if (event.target !== stops.at(-1) && event.target !== panel) return;
    event.preventDefault();
    stops[0]?.focus();
  }

  #renderFooter(): unknown {
    const { host } = this;
    // Nothing is said of text that is still being typed, nor of a range whose end is being chosen.
    const isBusy = this.view.anchor || this.#isTyping;
    const fault = this.#draft && !isBusy ? this.fault : undefined;
    const isBlocked = this.view.anchor ? !this.view.canEndRange : !!fault;
    const buttons = html`<div class="buttons">
      <button class="button" part="cancel" @click=${() => this.close()}>${translate(host, strings.cancel)}</button>
      <button class="button primary" part="confirm" aria-disabled=${isBlocked || nothing} @click=${() => isBlocked || this.confirm()}>
        ${translate(host, strings.apply)}
      </button>
    </div>`;
    return html`<div class="footer" part="footer" ?hidden=${!fault && !this.confirms}>
      <div class="fault ${fault && 'shown'}" role=${this.isOpen ? 'alert' : nothing}>${fault}</div>
      ${this.confirms ? buttons : nothing}
    </div>`;
  }

  render(): unknown {
    const { host } = this;
    if (!this.isOpen && !this.#isAhead) return this.whileClosed;
    // Around a sheet, the panel is the shade over the page.
    const onClick = (event: Event): unknown => this.isSheet && event.target === event.currentTarget && this.close();
    return html`<div
      id="panel"
      part=${this.isSheet ? 'backdrop' : 'panel'}
      class=${this.isSheet ? 'sheet' : nothing}
      popover="manual"
      role="dialog"
      tabindex="-1"
      ?hidden=${!this.isOpen}
      aria-modal=${this.isSheet || nothing}
      aria-label=${host[$trigger].name}
      @keydown=${(event: KeyboardEvent) => this.#onKeydown(event)}
      @click=${onClick}
    >
      <div class="surface" part=${this.isSheet ? 'panel' : nothing}>
        <div class="content">${this.renderContent()}</div>
        ${this.#renderFooter()}
      </div>
    </div>`;
  }
}
