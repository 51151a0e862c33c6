import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { normalize } from '../../dom/normalize.js';
import { isVisible } from '../../dom/platform.js';
import { BoxWatcher } from '../../dom/watch-boxes.js';
import { attribute, keyword } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $isDisabled } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formValue, $ownLabel, $renderField, $userEdited, $validationAnchor } from '../../forms/hooks.js';
import { entriesOf, parseList } from '../../forms/values.js';
import { toValues } from '../../list/choices.js';
import { FocusKeeper } from '../../list/focus-keeper.js';
import { hasModifier, inlineStep, itemForKey } from '../../list/keys.js';
import { Typeahead } from '../../list/typeahead.js';
import { withHeldValue } from '../../patterns/held-value/held-value.js';
import { $defaultText, $heldText, $hold, $isMissing } from '../../patterns/held-value/hooks.js';
import { isHeading, labelOf, leavesOf, markBranches, readBranches, type Branch, type Mark } from './branches.js';
import { $choose, $focused, $isChosen, $isTabStop, $mark, $row, $show, $tabStopMayHide } from './hooks.js';
import { itemRelation } from './relations.js';
import type { FluxTreeItem } from './tree-item.js';
import styles from './tree.css';

const modes = ['false', 'single', 'multiple'];
const selectionMode = attribute(
  (text) => (text === null ? 'false' : modes.includes(normalize(text)) ? normalize(text) : 'single'),
  {},
  undefined,
  (text) => !['true', ...modes].includes(normalize(text)) && `one of: ${modes.join(', ')}`,
);

interface Choice {
  values: string[];
  marks: Map<Branch, Mark>;
  /** The values that no item has, as in a branch that has yet to load. */
  absent: string[];
}

/**
 * Items inside items, worked by the arrow keys. With `selectable` it is a form control.
 *
 * @slot - `flux-tree-item`s.
 * @attr value - What is chosen at first and after a reset, in place of `selected`. For several, a JSON array.
 * @csspart control - The list.
 */
export class FluxTree extends withOwnEditListeners(withHeldValue(formControl(FluxElement))) {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** Whether one item can be chosen, or any number by checkboxes. Bare, it is `single`. */
  @selectionMode selectable!: 'false' | 'single' | 'multiple';

  /** The height of a row. */
  @keyword(['base', 'sm']) size!: 'base' | 'sm';

  readonly #typeahead = new Typeahead<Branch>(({ item }) => labelOf(item));
  #branches?: Map<Element, Branch>;
  #marked?: [mode: string, values: string];
  /** Which was last chosen of several items that have one value. */
  #picked?: Element;
  #choice?: [basis: string, choice: Choice];
  #visited?: FluxTreeItem;
  #tabStop?: FluxTreeItem;

  /** Only the page's styles can tell whether a filter has hidden the tab stop. */
  readonly #boxes: BoxWatcher = new BoxWatcher(this, {
    elements: () => (this.#tabStop ? [this, this.#tabStop] : []),
    read: () => {
      const other = this.#tabStop && !isVisible(this.#tabStop) && this.#shown.find(({ item }) => isVisible(item));
      return other ? () => this[$focused](other.item) : undefined;
    },
  });

  constructor() {
    super();
    new Children<FluxTree, FluxTreeItem>(this, itemRelation, () => {
      this.#branches = this.#marked = this.#choice = undefined;
      this.requestUpdate();
    });
    new FocusKeeper(this, () => this.#shown.map(({ item }) => item));
    this.addEventListener('keydown', (event) => this.#onKeydown(event));
    // A native label cannot point to a row.
    this.addEventListener('click', (event) => event.composedPath().includes(this[$ownLabel]!) && this.focus());
  }

  /** The chosen value. With `multiple`, an array of every ticked item's, and of any given value whose item has yet to load. */
  get value(): string | string[] {
    const { values } = this.#chosen;
    return this.selectable === 'multiple' ? [...values] : (values[0] ?? '');
  }

  set value(value: string | number | readonly (string | number)[] | null) {
    this[$hold](JSON.stringify(toValues(value).filter(Boolean)));
  }

  get #all(): Map<Element, Branch> {
    return (this.#branches ??= readBranches(this));
  }

  override get [$defaultText](): string {
    const given = this.getAttribute('value');
    if (given !== null) return this.selectable === 'multiple' || !given ? given : JSON.stringify([given]);
    const valuesOf = (branch: Branch): string[] =>
      this.selectable === 'multiple' && isHeading(branch)
        ? branch.children.flatMap((child) => (child.item.hasAttribute('disabled') ? [] : valuesOf(child)))
        : [branch.value];
    if (this.#marked?.[0] !== this.selectable) {
      const selected = [...this.#all.values()].filter(({ item }) => item.hasAttribute('selected'));
      this.#marked = [this.selectable, JSON.stringify(selected.flatMap(valuesOf))];
    }
    return this.#marked[1];
  }

  get #chosen(): Choice {
    const basis = this.selectable + this[$heldText];
    if (this.#choice?.[0] !== basis) this.#choice = [basis, this.#readChoice(parseList(this[$heldText]))];
    return this.#choice[1];
  }

  #readChoice(given: string[]): Choice {
    const all = [...this.#all.values()];
    if (this.selectable !== 'multiple') {
      const values = this.selectable === 'single' ? given.slice(0, 1) : [];
      const alike = all.filter(({ value }) => value === values[0]);
      const branch =
        alike.find(({ item }) => item === this.#picked) ??
        alike.find(({ item }) => item.hasAttribute('selected')) ??
        alike[0];
      return { values, marks: new Map(branch ? [[branch, true]] : []), absent: [] };
    }
    const wanted = new Set(given);
    const marks = markBranches(all, wanted);
    for (const { value } of all) wanted.delete(value);
    const ticked = all.filter((each) => marks.get(each) === true && !isHeading(each));
    return { values: [...new Set([...ticked.map(({ value }) => value), ...wanted])], marks, absent: [...wanted] };
  }

  override [$formValue](): FormValue {
    return entriesOf(this.name, this.#chosen.values);
  }

  override get [$isMissing](): boolean {
    return this.selectable !== 'false' && !this.#chosen.values.length;
  }

  [$isChosen](item: Element): boolean {
    return this.#chosen.marks.get(this.#all.get(item)!) === true;
  }

  /** Chooses an item or gives it up. With no `on`, it is the user's press. */
  [$choose](item: Element, on?: boolean): void {
    const branch = this.#all.get(item);
    if (!branch || this.selectable === 'false') return;
    const { marks, absent, values: before } = this.#chosen;
    if (this.selectable === 'multiple') {
      const own = new Set(leavesOf(branch).filter((leaf) => on !== undefined || !leaf.isDisabled));
      const isOn = on ?? ![...own].every((leaf) => marks.has(leaf));
      const others = [...marks.keys()].filter((each) => !each.children.length && !own.has(each));
      this.value = [...[...others, ...(isOn ? own : [])].map(({ value }) => value), ...absent];
    } else if (on !== false || marks.has(branch)) {
      this.value = on === false ? '' : branch.value;
      [this.#picked, this.#choice] = [item, undefined];
      this.requestUpdate();
    }
    if (on === undefined && JSON.stringify(before) !== JSON.stringify(this.#chosen.values)) this[$userEdited]();
  }

  /** The items that show, from top to bottom, as far as their attributes tell. */
  get #shown(): Branch[] {
    const shown: Branch[] = [];
    const add = (branch: Branch): void => {
      if (branch.item.hidden) return;
      shown.push(branch);
      if (branch.item.expanded) branch.children.forEach(add);
    };
    for (const branch of this.#all.values()) if (!branch.parent) add(branch);
    return shown;
  }

  [$isTabStop](item: Element): boolean {
    return item === this.#tabStop;
  }

  [$focused](item: FluxTreeItem): void {
    this.#setTabStop((this.#visited = item));
  }

  /** The tab stop is the row that was last visited, or else the first that is chosen, or else the first. */
  [$tabStopMayHide](): void {
    const shown = this.#shown;
    const { marks } = this.#chosen;
    this.#setTabStop(
      (shown.find(({ item }) => item === this.#visited) ?? shown.find((each) => marks.get(each) === true) ?? shown[0])
        ?.item,
    );
  }

  #setTabStop(item?: FluxTreeItem): void {
    const before = this.#tabStop;
    this.#tabStop = item;
    if (before === item) return;
    for (const each of [before, item]) each?.requestUpdate?.();
    this.#boxes.hostUpdated();
  }

  override get [$validationAnchor](): HTMLElement | null {
    const row = this.#tabStop?.[$row];
    return row && this.contains(this.#tabStop!) ? row : null;
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    this.#tabStop?.focus(options);
  }

  #onKeydown(event: KeyboardEvent): void {
    const path = event.composedPath();
    const branch = this.#all.get(path.find((each) => this.#all.has(each as Element)) as Element);
    if (!branch || path[0] !== branch.item[$row] || hasModifier(event) || event.defaultPrevented) return;
    const { item, parent } = branch;
    const { key } = event;
    const shown = this.#shown.filter((each) => isVisible(each.item));
    const step = inlineStep(event, this);
    const next =
      itemForKey(event, shown, branch, { axis: 'vertical', wrap: false }) ??
      (key === '*' ? undefined : this.#typeahead.itemForKey(event, shown, branch));
    if (next) return next.item.focus();
    if (event.defaultPrevented || !(step || /^(Enter| |\*)$/.test(key))) return;

    event.preventDefault();
    if (key === '*') for (const each of shown) each.item[$show](each.parent === parent || each.item.expanded);
    else if (!step) ((key === 'Enter' && item[$row]!.querySelector('a')) || item[$row]!).click();
    else if (item[$show](step > 0)) return;
    else if (step < 0) parent?.item.focus();
    else shown.find((each) => each.parent === branch)?.item.focus();
  }

  override [$controlAria](): Aria {
    return {
      ...super[$controlAria](),
      role: 'tree',
      'aria-multiselectable': this.selectable === 'multiple' || null,
      'aria-required': this.required || null,
      'aria-disabled': this[$isDisabled] || null,
    };
  }

  override [$afterRender](): void {
    const { marks } = this.#chosen;
    const settings = this.selectable + this[$isDisabled];
    for (const [, branch] of this.#all)
      branch.item[$mark]?.(marks.get(branch) ?? false, `${settings}${branch.isDisabled}${branch.children.length}`);
    this[$tabStopMayHide]();
    super[$afterRender]();
  }

  protected override render(): TemplateResult {
    return this[$renderField](html`<div id="control" part="control"><slot></slot></div>`);
  }
}
