import type { ReactiveController } from 'lit';
import { onApproach } from '../dom/approach.js';
import type { LateCode } from '../dom/late-code.js';
import type { FluxElement } from './element.js';
import { $renderNow } from './hooks.js';

export interface LateEngineOptions<Module, Engine> {
  /** The engine's module, which every element of the class shares. */
  code: LateCode<Module>;
  /** Makes this element's engine. */
  create(module: Module): Engine;
  /** When to start: as the element joins the page, for a popup as the user comes near, or only on `start` or `run`. */
  when: 'connected' | 'approached' | 'asked';
}

/**
 * Ties the shell of a heavy family to its engine. The shell is the element: it has its box and its value without the
 * engine, and renders again when that has come.
 */
export class LateEngine<Module, Engine> implements ReactiveController {
  /** The engine, once it has come. */
  current?: Engine;

  readonly #host: FluxElement;
  readonly #options: LateEngineOptions<Module, Engine>;

  constructor(host: FluxElement, options: LateEngineOptions<Module, Engine>) {
    this.#host = host;
    this.#options = options;
    if (options.when === 'connected') host.addController(this);
    else if (options.when === 'approached') onApproach(host, () => this.start());
  }

  hostConnected(): void {
    this.start();
  }

  /** Makes the engine now if its code is here, and otherwise when that comes. */
  start(): void {
    if (!this.current) this.#options.code.whenLoaded(this.#host, this.#create);
  }

  readonly #create = (module: Module): void => {
    if (this.current || !this.#host.isConnected) return;
    this.current = this.#options.create(module);
    this.#host.requestUpdate();
  };

  /**
   * Has the engine do what the user asked for, as with a click or a key. What comes early runs in order when the engine
   * has rendered. If the fetch fails it is dropped, so that nothing opens by itself minutes later.
   */
  run(action: (engine: Engine) => void): void {
    this.start();
    if (this.current) {
      if (this.#host.isUpdatePending) this.#host[$renderNow]();
      action(this.current);
    } else if (!this.#options.code.module) {
      void this.#options.code.load(this.#host).then((module) => module && this.run(action));
    }
  }
}
