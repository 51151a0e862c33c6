import type { ReactiveController } from 'lit';
import { AriaContribution } from '../../a11y/contributed-aria.js';
import { isComposing } from '../../dom/composing.js';
import { afterDispatch, emit, emitEdit } from '../../dom/events.js';
import { $isDisabled } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { $syncForm } from '../../forms/hooks.js';
import { interceptInput } from '../../forms/native.js';
import { submitImplicitly } from '../../forms/submit.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { entryOf, type Entries, type Entry } from '../../list/entries.js';
import { hasModifier } from '../../list/keys.js';
import { ListPopup } from '../../list/list-popup.js';
import { Typeahead } from '../../list/typeahead.js';
import { $chosen, $isNative, $leftTyped, $offer, $pick, $show } from './hooks.js';
import { partRelation, type SelectPartElement, type TriggerSettings } from './part.js';
import { FluxSelectButton } from './select-button.js';
import { FluxSelectGroup } from './select-group.js';
import { FluxSelectInput } from './select-input.js';
import { FluxSelectOptionCreate } from './select-option-create.js';
import { FluxSelectSearch } from './select-search.js';
import type { FluxSelect } from './select.js';
import { StandIns } from './stand-ins.js';

const comparable = (text: string): string => text.trim().normalize().toLowerCase();

/** How the listbox and combobox variants behave: opening, keys, the query, and choosing. */
export class Picker implements ReactiveController {
  readonly list: ListPopup;
  readonly standIns = new StandIns();
  /** Whether the combobox's text is the query, and not the label of the choice. */
  typing = false;

  readonly #parts: Children<FluxSelect, SelectPartElement>;
  readonly #typeahead = new Typeahead<Entry>((entry) => entry.label);
  readonly #aria = new AriaContribution();
  #groups = new Set<Element | null>();
  /** The query as the page last heard it. */
  #told = '';
  #creating = false;
  /** Where it listens for a submit while the user types. */
  #root?: Node;

  constructor(
    readonly host: FluxSelect,
    readonly entries: Entries,
  ) {
    this.#parts = new Children(host, partRelation);
    host.addController(this);
    this.list = new ListPopup(host, {
      entries,
      anchor: () => this.customTrigger ?? this.#find('.box')!,
      placement: () => ({ side: host.position, align: host.align }),
      pointer: () => this.#pointer,
      chosen: () => host[$chosen],
      filters: () => host.filter,
      extras: () => this.#offer(),
      choose: (entry) => this.#choose(entry),
      showing: (shown) => this.#show(shown),
      toggled: (open) => this.#toggled(open),
      canOpen: () => !this.isLocked,
    });
    host.addEventListener('keydown', (event) => this.#onKeydown(event));
    // A phone's keyboard has a key that only takes the focus away.
    host.addEventListener('blur', () => this.isCombobox && this.typing && document.hasFocus() && this.#leave());
  }

  #find(selector: string): HTMLElement | null | undefined {
    return this.host.shadowRoot?.querySelector<HTMLElement>(selector);
  }

  part<T>(kind: abstract new () => T): T | undefined {
    return this.#parts.all.find((part) => part instanceof kind) as T | undefined;
  }

  get settings(): TriggerSettings | undefined {
    return this.part(FluxSelectButton) ?? this.part(FluxSelectInput);
  }

  get isCombobox(): boolean {
    return this.host.variant === 'combobox';
  }

  get hasSearch(): boolean {
    return !this.isCombobox && (this.host.searchable || !!this.part(FluxSelectSearch));
  }

  get isClearable(): boolean {
    return this.host.clearable || !!this.settings?.clearable;
  }

  get isLocked(): boolean {
    return this.host[$isDisabled] || this.host[$isNative] || !!this.settings?.disabled;
  }

  /** The page's own element in place of the box. */
  get customTrigger(): HTMLElement | undefined {
    const slotted = this.host.variant === 'listbox' && this.host.querySelector<HTMLElement>(':scope>[slot=trigger]');
    return slotted && !(slotted instanceof FluxSelectButton) ? slotted : undefined;
  }

  /** What has the focus while the list is open. */
  get #pointer(): HTMLElement | null | undefined {
    return this.#find('#search') ?? this.#find('#control') ?? this.#find('#list');
  }

  toggle(open = !this.list.popup.open): void {
    this.list.popup.toggle(open && !this.isLocked);
  }

  #toggled(open: boolean): void {
    // A press or a move of the focus closes the list, and so does Escape, which takes the typing back.
    if (!open && /^(pointerdown|mousedown|focusin)$/.test(window.event?.type ?? '')) this.#takeTyped();
    if (open) this.#pointer?.focus({ preventScroll: true });
    else this.typing = false;
    // A server action that creates an option reads the query a moment after the click.
    if (open || !this.#creating) this.setQuery(open ? this.list.query : '');
    else this.list.query = '';
  }

  get #typed(): string {
    return this.isCombobox && this.typing ? comparable(this.list.query) : '';
  }

  /** The entry whose name is typed in full. */
  get #named(): Entry | undefined {
    const typed = this.#typed;
    if (!typed) return undefined;
    const isTyped = (entry: Entry): boolean => [entry.label, labelOf(entry)].some((text) => comparable(text) === typed);
    return (
      this.host[$chosen].find(isTyped) ??
      this.entries.all.find((each) => !each.disabled && !each.hidden && isTyped(each))
    );
  }

  /** The entries that the box shows, which are what the form gets. A single choice gives way to a typed name. */
  get shown(): Entry[] {
    const named = !this.host.multiple && this.#named;
    return named ? [named] : this.host[$chosen];
  }

  /** The user is leaving a combobox. A name that is typed in full counts as chosen. */
  #takeTyped(): void {
    const { host } = this;
    const named = this.#named;
    if (named && !host[$chosen].includes(named)) host[$pick]([named], host.multiple);
    else if (!named && this.#typed) host[$leftTyped]?.(this.list.query);
  }

  /** The form posts a typed name, so the page's bindings must have it too. */
  readonly #onSubmit = ({ target }: Event): void => {
    if (target === this.host.form && !this.host.multiple && this.#named) this.#takeTyped();
  };

  #watchSubmit(watches: boolean): void {
    this.#root?.removeEventListener('submit', this.#onSubmit, true);
    this.#root = watches ? this.host.getRootNode() : undefined;
    this.#root?.addEventListener('submit', this.#onSubmit, true);
  }

  /** Runs a script's write. Another choice replaces what is typed. The same one, as from a binding, leaves it. */
  overrule(write: () => void): void {
    const { host } = this;
    if (!this.typing || !this.isCombobox || host.multiple) return write();
    const before = host.value;
    write();
    if (host.value !== before) this.dropTyped();
  }

  /** Takes back what is typed, so that leaving does not choose it. */
  dropTyped(): void {
    if (!this.typing) return;
    this.typing = false;
    this.toggle(false);
    this.setQuery('');
  }

  #leave(): void {
    this.#takeTyped();
    this.toggle(false);
  }

  /** Sets the query, and unless the page itself gave it, tells the page. */
  setQuery(query: string, fromPage = false): void {
    const told = this.#told;
    this.list.query = this.#told = query;
    this.host.requestUpdate();
    if (this.isCombobox && this.typing) this.host[$syncForm]();
    if (query === told || fromPage) return;
    const part = this.part(FluxSelectSearch) ?? this.part(FluxSelectInput);
    if (part) emitEdit(part, false);
    emit(this.host, 'search');
  }

  /** The query's `input` event must not pass for an edit of the value. */
  readonly #onInput = (event: Event): void => {
    const { value } = event.composedPath()[0] as HTMLInputElement;
    event.stopImmediatePropagation();
    this.typing = true;
    this.#watchSubmit(this.isCombobox);
    this.setQuery(value);
    if (this.isCombobox && !value && !this.host.multiple) this.host[$pick]([]);
    this.toggle(true);
  };

  #offer(): Entry[] {
    const row = this.host.querySelector('flux-select-option-create,flux-pillbox-option-create');
    if (!(row instanceof FluxSelectOptionCreate) || row.hidden) return [];
    const query = this.list.query.trim();
    const wanted = comparable(query);
    const exists = query && this.entries.all.some(({ label }) => comparable(label) === wanted);
    row[$offer](translate(this.host, strings.create, { query }));
    return exists || [...query].length < (row.minLength ?? +!row.modal) ? [] : [entryOf(row)];
  }

  #show(shown: readonly Entry[]): void {
    const before = this.#groups;
    const groups = (this.#groups = new Set(shown.map((entry) => entry.group)));
    for (const group of [...before, ...groups]) if (group instanceof FluxSelectGroup) group[$show](groups.has(group));
    this.standIns.show(shown);
  }

  #choose(entry: Entry): void {
    const { host, list } = this;
    const { element } = entry;
    if (element instanceof FluxSelectOptionCreate) {
      host.dispatchEvent(new CustomEvent('create', { detail: list.query.trim() }));
      this.#creating = true;
      this.toggle(false);
      this.#creating = false;
      if (element.modal)
        host.dispatchEvent(
          new CustomEvent('modal-show', { bubbles: true, composed: true, detail: { name: element.modal } }),
        );
      return;
    }
    host[$pick]([entry], host.multiple);
    if (!host.multiple) return this.toggle(false);
    if (host.clear === 'select') this.setQuery('');
    list.moveTo(list.enabled.find((each) => each.element === element));
  }

  #onKeydown(event: KeyboardEvent): void {
    const { host, list, isCombobox } = this;
    const { key, altKey } = event;
    if (this.isLocked || event.defaultPrevented || isComposing(event)) return;
    if (key === 'Tab') return this.#leave();

    if (!list.popup.open) {
      const opens = isCombobox ? /^Arrow(Down|Up)$/ : /^(Arrow(Down|Up)|Enter| |Home|End)$/;
      if (isCombobox && key === 'Enter') return afterDispatch(event, () => submitImplicitly(host));
      if (!isCombobox && this.isClearable && /Backspace|Delete/.test(key)) return host[$pick]([]);
      if (event.ctrlKey || event.metaKey) return;
      // A letter opens the list too, and goes on to the search box or to the option that it starts.
      if (!opens.test(key) && (isCombobox || altKey || [...key].length > 1)) return;
      this.toggle(true);
      if (opens.test(key) && !/Home|End/.test(key)) return event.preventDefault();
      if (!list.popup.open) return;
    } else if (altKey && key === 'ArrowUp') return this.toggle(false);

    const typed = isCombobox || this.hasSearch;
    if (!typed) list.moveTo(this.#typeahead.itemForKey(event, list.enabled, list.active));
    if (!typed && key === ' ' && !event.defaultPrevented && !hasModifier(event)) list.press(event);
    list.handleKey(event, !typed);
  }

  hostDisconnected(): void {
    this.#watchSubmit(false);
  }

  hostUpdated(): void {
    const { host, list } = this;
    if (this.isLocked) this.toggle(false);
    if (!this.typing) this.#watchSubmit(false);
    const trigger = this.customTrigger;
    this.#aria.set(trigger, { 'aria-haspopup': 'listbox', 'aria-expanded': list.popup.open });

    const input = this.#find('input') as HTMLInputElement | null;
    if (!input) return;
    const label = this.isCombobox && !this.typing && !host.multiple && host[$chosen][0];
    const text = label ? labelOf(label) : list.query;
    if (input.value !== text) input.value = text;
    interceptInput(input, this.#onInput);
  }
}

/** The words that the closed select shows for an entry. */
export const labelOf = ({ element, label }: Entry): string => element.getAttribute('selected-label') || label;
