import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $control, $controlAria } from '../../a11y/hooks.js';
import { liveCollection } from '../../dom/live-collection.js';
import { keyword, nativeFlag, text } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $isDisabled } from '../../element/hooks.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import {
  $formState,
  $formValue,
  $looksInvalid,
  $native,
  $renderField,
  $reset,
  $restore,
  $syncForm,
  $userEdited,
  $validationAnchor,
  $valueChanged,
} from '../../forms/hooks.js';
import { autofill, interceptInput } from '../../forms/native.js';
import { defaultValue, entriesOf, forgetsState } from '../../forms/values.js';
import { Entries, type Entry } from '../../list/entries.js';
import { listPopupStyles } from '../../list/list-popup.js';
import box from '../../patterns/input-box.css';
import { withLoading } from '../../patterns/props/loading.js';
import { withSize } from '../../patterns/props/size.js';
import {
  $assign,
  $chosen,
  $isDefault,
  $isNative,
  $isSelected,
  $leftTyped,
  $listsAll,
  $optionElements,
  $optionsChanged,
  $pick,
  $picker,
  $renderChosen,
  $setSelected,
} from './hooks.js';
import { withListAttributes } from './list-attributes.js';
import { renderNative, showChosen } from './native-select.js';
import type { Option, OptionCollection } from './option-collection.js';
import { elementsOf, groupOf } from './option-elements.js';
import { withOptionList } from './option-list.js';
import { Picker } from './picker.js';
import styles from './select.css';
import { Selection } from './selection.js';
import { renderPanel, renderTrigger } from './templates.js';

/**
 * A choice from a list. By default it is a native select; `listbox` and `combobox` add search and rich options.
 *
 * @slot - `flux-select-option` or plain `option` elements, their groups, and the other parts.
 * @slot trigger - An element of your own, such as a button, that opens a listbox in place of the box.
 * @slot button - A `flux-select-button`.
 * @slot input - A `flux-select-input`.
 * @slot search - A `flux-select-search`.
 * @slot empty - What shows when no option matches.
 * @attr prefix - Quiet words before the choice, such as "Sort by".
 * @fires search - The query has changed. Read it from `query`.
 * @fires create - The user has chosen the `flux-select-option-create`. The event's `detail` is the query.
 * @fires beforetoggle - The list is about to open or close.
 * @fires toggle - The list has opened or closed.
 * @csspart box - The border and background of the closed select.
 * @csspart control - The native select, the text box or the trigger inside the box.
 * @csspart prefix - The prefix.
 * @csspart chevron - The arrow.
 * @csspart clear - A button that clears the choice or the query.
 * @csspart options - The panel that drops down.
 * @csspart search - The row with the search box.
 * @csspart empty - The message that no option matches.
 * @attr loading - An empty list says that it is loading. When it is absent, `data-loading` here or on a part does the same.
 */
export class FluxSelect extends withListAttributes(
  withSize(withLoading(withOptionList(withOwnEditListeners(formControl(FluxElement))))),
) {
  static override styles: CSSResultGroup = [super.styles, box, listPopupStyles, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'prefix'];
  }

  /** A native select, a button that opens a list, or a text box that filters one. */
  @keyword(['default', 'listbox', 'combobox']) variant!: 'default' | 'listbox' | 'combobox';

  /** What shows while nothing is chosen. The form then gets an empty value. */
  @text() placeholder!: string;

  /** What is chosen at first and after a reset, in place of `selected`. With `multiple`, a JSON array or one value. */
  @defaultValue defaultValue!: string | string[];

  /** Any number of options can be chosen. The value is an array, and the form gets an entry for each. */
  @nativeFlag() multiple!: boolean;

  /** What the browser may fill the default variant with, as on a native select. */
  @autofill autocomplete!: string;

  readonly #entries: Entries = new Entries(this, {
    tags: ['option', 'flux-select-option', 'flux-pillbox-option'],
    groupOf,
    changed: (row) => {
      if (!row) this[$valueChanged]();
      // Each option also reports when the whole select leaves the page, which changes no choice.
      else if (this.isConnected || this.form) this[$optionsChanged]([row]);
    },
  });
  readonly #selection: Selection = new Selection(this, this.#entries);
  readonly #picker: Picker = new Picker(this, this.#entries);
  #native?: HTMLSelectElement;
  /** How many options have been read since the last render, on account of single options. */
  #reread = 0;
  #selectedOptions?: OptionCollection;

  /** The chosen value, or with `multiple` an array of them. A value that no option has yet is kept for it. */
  get value(): string | string[] {
    const { values } = this.#selection;
    return this.multiple ? values : (values[0] ?? '');
  }

  set value(value: string | number | readonly (string | number)[] | null) {
    this.#picker.overrule(() => this[$assign](this.multiple ? (value === '' ? [] : value) : (value ?? '')));
    this[$valueChanged]();
  }

  /** Chooses by value, for a script or for Back. `labels` are what to show for values that no option has. */
  [$assign](values: unknown, labels?: (string | undefined)[]): void {
    this.#selection.assign(values, labels);
  }

  /** `select-one` or `select-multiple`, as on a native select. */
  get type(): string {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  get [$optionElements](): readonly Option[] {
    return elementsOf(this.#entries.all);
  }

  /** The option elements that are chosen, as a live collection. */
  get selectedOptions(): OptionCollection {
    return (this.#selectedOptions ??= liveCollection(() => elementsOf(this[$chosen])));
  }

  /** The place in `options` of the first that is chosen, or -1. */
  get selectedIndex(): number {
    return this.#entries.all.indexOf(this[$chosen][0]!);
  }

  set selectedIndex(index: number) {
    this.#picker.overrule(() => {
      const option = this[$optionElements][index | 0];
      this.#selection.assign([]);
      this.#selection.pick(option ? [option] : [], true, 'script');
    });
    this[$valueChanged]();
  }

  /** What is typed in the search box or the combobox. */
  get query(): string {
    return this.#picker.list.query;
  }

  set query(query: string) {
    this.#picker.setQuery(String(query ?? ''), true);
  }

  /** Opens the list. */
  showPicker(): void {
    if (this[$isNative] && this[$isDisabled]) throw new DOMException('The select is disabled.', 'InvalidStateError');
    this.performUpdate();
    if (this[$isNative]) (this[$control] as HTMLSelectElement).showPicker();
    else this.#picker.toggle(true);
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    this.#picker.customTrigger?.focus(options);
  }

  get [$isNative](): boolean {
    return this.variant === 'default';
  }

  /** Whether the options are all that there are to choose. If they are not, a value stands without one. */
  get [$listsAll](): boolean {
    return this.filter;
  }

  get [$picker](): Picker {
    return this.#picker;
  }

  /** What the box shows in place of the choice's icon and the control. */
  [$renderChosen]?(control: TemplateResult): unknown;

  /** The user has left a combobox with text that names no option. */
  [$leftTyped]?(text: string): void;

  get [$chosen](): Entry[] {
    return this.#selection.chosen;
  }

  [$isSelected](option: Element): boolean {
    return this.#selection.has(option);
  }

  [$isDefault](option: Element): boolean {
    return this.#selection.isDefault(option);
  }

  /** A script has set an option's `selected`. */
  [$setSelected](option: Element | undefined, selected: boolean): void {
    this.#picker.overrule(() => this.#selection.pick(option ? [option] : [], selected, 'script'));
    this[$valueChanged]();
  }

  /** The user has chosen these entries in place of the others, or has toggled one among them. */
  [$pick](entries: Entry[], toggles = false): void {
    const selection = this.#selection;
    const before = this[$chosen];
    const on = !toggles || !selection.values.includes(entries[0]!.value);
    if (!toggles) selection.assign([]);
    selection.pick(elementsOf(on ? entries : before.filter(({ value }) => value === entries[0]!.value)), on, 'user');
    const after = this[$chosen];
    if (before.length === after.length && before.every((entry, at) => entry === after[at])) this[$valueChanged]();
    else this[$userEdited]();
  }

  /**
   * The form learns at once of a chosen option that comes or goes, which takes a reading of them all. A script that adds
   * or removes a great many would pay that for each, so past a limit the form learns of the rest with the render.
   */
  [$optionsChanged](moved?: unknown[]): void {
    const concerns = (node: unknown): boolean =>
      node instanceof Element && /^(flux-\w+-)?option$/.test(node.localName)
        ? this.#selection.concerns(node, (node as Option).value)
        : node instanceof Element || node instanceof DocumentFragment;
    if (this.#reread > 20_000 || (moved && !moved.some(concerns))) return;
    this.#reread += this.#entries.stale ? this.length : 0;
    // With no form to tell, it still chooses now: the first option stays chosen when another is put before it.
    if (this.isConnected || this.form) this[$valueChanged]();
    else void this[$chosen];
  }

  /** It has no options. It only words the message, and is `required` while the value is missing. */
  get [$native](): HTMLSelectElement {
    return (this.#native ??= document.createElement('select'));
  }

  override get [$validationAnchor](): HTMLElement | null {
    const trigger = this.#picker.customTrigger;
    return trigger?.shadowRoot?.getElementById('control') ?? trigger ?? this[$control];
  }

  override [$syncForm](): void {
    const [first] = this.#picker.shown;
    // An empty value is a prompt if it is the first option's, and otherwise a choice like any other.
    const prompts = !this.multiple && first === this.#entries.all[0] && !first?.value && !first?.group;
    this[$native].required = this.required && (!first || prompts);
    super[$syncForm]();
  }

  [$formValue](): FormValue {
    const chosen = this.#picker.shown;
    const values = chosen.flatMap((entry) => (entry.disabled ? [] : entry.value));
    if (this.multiple) return entriesOf(this.name, values);
    return values[0] ?? (chosen.length || (this[$isNative] && !this.placeholder) ? null : '');
  }

  override [$formState](): FormValue {
    const { source, chosen } = this.#selection;
    if (!source || forgetsState(this)) return null;
    const values = this.multiple ? (this.value as string[]) : this.#selection.values;
    // A page that is built anew lacks the options that a server found, so their labels are kept too.
    const labels = new Map(this[$listsAll] ? [] : chosen.map(({ value, label }) => [value, label]));
    return JSON.stringify([values, labels.size ? values.map((value) => labels.get(value)) : []]);
  }

  [$reset](): void {
    this.#selection.reset();
    this.#picker.dropTyped();
  }

  [$restore](state: FormValue): void {
    if (typeof state !== 'string' || !state.startsWith('[[')) return;
    this[$assign](...(JSON.parse(state) as [string[], string[]]));
  }

  override get [$looksInvalid](): boolean {
    return super[$looksInvalid] || !!this.#picker.settings?.invalid;
  }

  override [$controlAria](): Aria {
    const { list, isLocked, isCombobox } = this.#picker;
    const custom = !this[$isNative] && { ...list.aria, 'aria-disabled': (isLocked && !isCombobox) || null };
    return { ...super[$controlAria](), ...custom, 'aria-required': this.required || null };
  }

  protected override render(): TemplateResult {
    if (this[$isNative]) return this[$renderField](renderNative(this, this.#entries.all));
    return this[$renderField](renderTrigger(this.#picker), renderPanel(this.#picker));
  }

  override [$afterRender](): void {
    super[$afterRender]();
    this.#reread = 0;
    // Reading the length makes an index for each option.
    void this.length;
    const control = this[$control];
    if (!(control instanceof HTMLSelectElement)) return;
    showChosen(control, this[$chosen]);
    // The page hears of the edit at `change`, once the form has the value.
    interceptInput(control, (event) => event.stopImmediatePropagation());
  }
}
