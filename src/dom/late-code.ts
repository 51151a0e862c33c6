import { warn } from './warn.js';

/**
 * A module that is fetched when it is first needed. Every `import()` of the package goes through one of these. A fetch
 * that fails gives one warning, and is tried again at the next need and when the browser is back online.
 */
export class LateCode<Module> {
  /** The module, once it has come. */
  module?: Module;

  readonly #what: string;
  readonly #waiting = new Set<(module: Module) => void>();
  #import: () => Promise<Module>;
  #attempt?: Promise<Module | undefined>;
  #failures = 0;

  /** `what` names the module in the warning. */
  constructor(importModule: () => Promise<Module>, what = 'its code') {
    this.#import = importModule;
    this.#what = what;
  }

  /** Gives the module, or `undefined` if this attempt fails. `asker` is what the warning is about. */
  load(asker: Element | string): Promise<Module | undefined> {
    return (this.#attempt ??= this.#import().then(
      (module) => this.#arrived(module),
      (error: unknown) => this.#failed(error, asker),
    ));
  }

  /** Calls `use` now if the module is here, and otherwise when it comes, however many attempts that takes. */
  whenLoaded(asker: Element | string, use: (module: Module) => void): void {
    if (this.module) return use(this.module);
    this.#waiting.add(use);
    void this.load(asker);
  }

  #arrived(module: Module): Module {
    this.module = module;
    // Each in its own microtask, so that one that throws does not stop the others.
    for (const use of this.#waiting) queueMicrotask(() => use(module));
    this.#waiting.clear();
    return module;
  }

  #failed(error: unknown, asker: Element | string): undefined {
    this.#attempt = undefined;
    if (!this.#failures++) {
      warn(asker, `could not load ${this.#what}. Serve all of the package's files.`);
      const name = typeof asker === 'string' ? asker : `<${asker.localName}>`;
      globalThis.addEventListener?.('online', () => this.load(name));
    }

    // Chromium remembers that an address failed and never asks for it again, so the next attempt adds a query.
    const address = /^TypeError: .*dynamically imported module: (http\S+)$/.exec(String(error))?.[1];
    if (!address) return;
    const url = new URL(address);
    url.searchParams.set('retry', String(this.#failures));
    this.#import = () => import(/* @vite-ignore */ /* webpackIgnore: true */ url.href) as Promise<Module>;
  }
}
