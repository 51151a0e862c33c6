/** An element's custom states, which `:state(name)` matches. Chromium restyles at every write, so only a change is passed on. */
export class States {
  /** WebKit's own set reads as empty after a garbage collection. */
  readonly #on = new Set<string>();
  readonly #states?: CustomStateSet;

  /** A test runner's DOM may have no `internals`. */
  constructor(internals?: ElementInternals) {
    this.#states = internals?.states;
  }

  set(name: string, on: unknown): void {
    if (!!on === this.#on.has(name)) return;
    const change = on ? 'add' : 'delete';
    this.#on[change](name);
    this.#states?.[change](name);
  }
}
