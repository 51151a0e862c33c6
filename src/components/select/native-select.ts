/* The default variant: a native `<select>` that mirrors the options. */
import { html, nothing, type TemplateResult } from 'lit';
import { $isDisabled } from '../../element/hooks.js';
import type { Entry } from '../../list/entries.js';
import { $chosen, $pick } from './hooks.js';
import type { FluxSelect } from './select.js';
import { chevron } from './templates.js';

type Mirror = HTMLOptionElement & { entry?: Entry };

/** Selects the mirrors of the chosen entries, or with none the placeholder. */
export function showChosen(select: HTMLSelectElement, chosen: Entry[]): void {
  const wanted = new Set<Entry | undefined>(chosen.length ? chosen : [undefined]);
  const options = [...select.options] as Mirror[];
  if (select.multiple) for (const option of options) option.selected = wanted.has(option.entry);
  else select.selectedIndex = options.findIndex((option) => wanted.has(option.entry));
}

/** The entries that the user has selected. */
const selectedEntries = (select: HTMLSelectElement): Entry[] =>
  [...select.selectedOptions].flatMap((option: Mirror) => option.entry ?? []);

/** Splits entries into runs that share a group, or have none. */
export function runsOf(entries: readonly Entry[]): Entry[][] {
  const runs: Entry[][] = [];
  for (const entry of entries) {
    if (runs.at(-1)?.[0]!.group === entry.group) runs.at(-1)!.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

const renderOption = (entry: Entry): TemplateResult =>
  html`<option value=${entry.value} ?disabled=${entry.disabled} ?hidden=${entry.hidden} .entry=${entry} .text=${entry.label}></option>`;

const renderOptions = (all: readonly Entry[], placeholder: string): TemplateResult => html`
  ${placeholder ? html`<option value="" disabled .text=${placeholder}></option>` : nothing}
  ${runsOf(all).map((run) => {
    const { group } = run[0]!;
    const options = run.map(renderOption);
    return group ? html`<optgroup label=${group.getAttribute('label') ?? ''}>${options}</optgroup>` : options;
  })}
`;

export function renderNative(host: FluxSelect, all: readonly Entry[]): TemplateResult {
  const { multiple } = host;
  return html`<div class="box" part="box">
    <select
      id="control"
      part="control"
      class=${host[$chosen].length || multiple ? nothing : 'placeholder'}
      name=${host.name || nothing}
      autocomplete=${host.getAttribute('autocomplete') || nothing}
      ?multiple=${multiple}
      ?disabled=${host[$isDisabled]}
      @change=${({ currentTarget }: Event) => host[$pick](selectedEntries(currentTarget as HTMLSelectElement))}
    >${renderOptions(all, multiple ? '' : host.placeholder)}</select>
    ${multiple ? nothing : chevron}
  </div>`;
}
