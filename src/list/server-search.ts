import type { Entry } from './entries.js';
import { fold } from './fold.js';
import { search } from './search.js';

type State = 'waiting' | 'arriving' | 'unsure' | 'answered';

/** Whether a list is waiting for its entries, by its own `loading`, or by `data-loading` on it or on a part. */
export const isLoading = (host: Element & { loading?: boolean | null }): boolean =>
  host.loading ?? (host.hasAttribute('data-loading') || !!host.querySelector('[data-loading]'));

const areSame = (one: Entry, other?: Entry): boolean =>
  one.element === other?.element && one.value === other.value && one.label === other.label;

/** Follows a search that the page answers, to tell its answer from the entries that were there before the query. */
export class ServerSearch {
  #before?: readonly Entry[];
  #hasLoaded = false;

  /** The query has changed. */
  ask(entries: readonly Entry[]): void {
    this.#before = entries;
    this.#hasLoaded = false;
  }

  /**
   * `unsure` is when nothing has happened since the query: the answer may be on its way, or may be the same entries.
   * `arriving` is when entries have come and the list is still loading: they may answer an earlier query.
   */
  state(host: Element, entries: readonly Entry[]): State {
    const before = this.#before;
    if (!before) return 'answered';
    const isSame = before.length === entries.length && before.every((entry, at) => areSame(entry, entries[at]));
    if (isLoading(host)) {
      this.#hasLoaded = true;
      return isSame ? 'waiting' : 'arriving';
    }
    if (isSame && !this.#hasLoaded) return 'unsure';
    this.#before = undefined;
    return 'answered';
  }
}

/** Whether the label has the query's letters in their order, as New York has `ny`. */
function hasLetters({ label }: Entry, query: string): boolean {
  const text = fold(label);
  let at = 0;
  return [...fold(query).replace(/\s/g, '')].every((letter) => (at = text.indexOf(letter, at) + 1));
}

/** The entries that Enter may take before the user has moved to one. None that answered an earlier query is among them. */
export function answersAmong(entries: readonly Entry[], query: string, state: State): readonly Entry[] {
  if (state === 'unsure') return search(entries, query, false);
  if (state === 'arriving') return entries.filter((entry) => hasLetters(entry, query));
  return state === 'answered' ? entries : [];
}
