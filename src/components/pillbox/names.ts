/* Makes pills of names that are pasted or typed. */
import { $renderNow } from '../../element/hooks.js';
import { $userEdited } from '../../forms/hooks.js';
import type { Entry } from '../../list/entries.js';
import { visibleText } from '../../list/fold.js';
import { isLoading } from '../../list/server-search.js';
import { $chosen, $picker } from '../select/hooks.js';
import type { FluxPillboxOptionCreate } from './pillbox-parts.js';
import type { FluxPillbox } from './pillbox.js';

export const separators = /[,，、،\t\r\n]/;

/** A spreadsheet's cell in quotes, which may have several lines. */
const quotedCell = /(?<=^|[\t\n])"(?:[^"]|"")*"(?=[\t\r\n]|$)/g;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
const comparable = (text: string): string => oneLine(visibleText(text)).normalize().toLowerCase();
const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 50));

export const createRowOf = (host: Element): FluxPillboxOptionCreate | null =>
  host.querySelector('flux-pillbox-option-create:not([hidden],[disabled])');

/** The option or the pill that has this name. */
export function entryNamed(host: FluxPillbox, name: string): Entry | undefined {
  const wanted = comparable(name);
  const isNamed = ({ label, element }: Entry): boolean =>
    comparable(label) === wanted || comparable(element.getAttribute('selected-label') ?? '') === wanted;
  return host[$chosen].find(isNamed) ?? host[$picker].entries.all.find(isNamed);
}

/** The names in a list. A line that names an option, or that a spreadsheet has put in quotes, keeps its commas. */
export const splitNames = (host: FluxPillbox, text: string): string[] =>
  text
    .replace(quotedCell, oneLine)
    .split(/[\t\r\n]/)
    .flatMap((line) => {
      if (separators.test(line) && entryNamed(host, line)) return line;
      return line
        .split(/(?<=^|,) *"((?:[^"]|"")*)" *(?=,|$)/)
        .flatMap((part, at) => (at % 2 ? part.replaceAll('""', '"') : part.split(separators)));
    });

/** Presses the create row for a name, as the user would, and tells whether it was on offer. */
function pressCreate(host: FluxPillbox, name: string): boolean {
  const picker = host[$picker];
  picker.setQuery(name);
  picker.toggle(true);
  host[$renderNow]();
  const row = createRowOf(host);
  const offer = picker.list.popup.open && picker.list.enabled.find(({ element }) => element === row);
  if (!offer) return false;
  picker.list.moveTo(offer);
  picker.list.press(new Event('paste'));
  return true;
}

/** Chooses the options of these names, and has the others created. Those that cannot be stay in the text. */
export async function takeNames(host: FluxPillbox, given: string[]): Promise<void> {
  const names = new Map<string, string>();
  for (const name of given.map(visibleText))
    if (name && !names.has(comparable(name))) names.set(comparable(name), name);
  const row = createRowOf(host);
  const before = [host.value].flat().filter(Boolean);
  const values = new Set(before);
  const [unknown, left]: [string[], string[]] = [[], []];
  for (const name of names.values()) {
    const entry = entryNamed(host, name);
    if (entry && !entry.disabled && !entry.hidden) values.add(entry.value);
    else if (entry || !row || row.modal || [...name].length < (row.minLength ?? 1)) left.push(name);
    else if (row.asValue) values.add(name);
    else unknown.push(name);
  }
  if (values.size > before.length) {
    host.value = host.multiple ? [...values] : [...values].at(-1)!;
    host[$userEdited]();
  }

  for (const name of unknown) {
    if (!pressCreate(host, name)) left.push(name);
    // A server reads the query a moment after the press, and must answer before the next.
    else if (!entryNamed(host, name))
      do await pause();
      while (host.isConnected && isLoading(host));
  }
  host[$picker].setQuery(left.join(', '));
  if (left.length) host[$picker].toggle(true);
}
