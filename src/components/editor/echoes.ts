/** How long a model may take to send a value back, in milliseconds. */
const patience = 10_000;

/** Knows the values that a binding is only sending back, by when the user may have typed on. */
export class Echoes {
  #sent: { value: string; at: number }[] = [];
  #hasEchoed = false;

  add(value: string): void {
    const at = performance.now();
    this.#sent = [...this.#sent.filter((each) => at - each.at < patience), { value, at }];
  }

  /** Whether this value is one that was sent and has not yet come back. Those before it are then no longer awaited. */
  take(value: string): boolean {
    const now = performance.now();
    const index = this.#sent.findIndex((each) => each.value === value && now - each.at < patience);
    // An app that has never sent anything back means it when it empties the editor.
    if (index < 0 || (!value && !this.#hasEchoed)) return false;
    this.#sent.splice(0, index + 1);
    return (this.#hasEchoed = true);
  }

  clear(): void {
    this.#sent = [];
  }
}
