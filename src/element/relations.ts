/*
 * Parents and children find each other with the context protocol, so a child may arrive late, move, or sit inside
 * wrappers and shadow roots.
 */
import { ContextEvent, createContext, type Context } from '@lit/context';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { precedes } from '../dom/tree.js';
import { warn } from '../dom/warn.js';

type Host = HTMLElement & ReactiveControllerHost;

/** Ties one kind of parent to its kind of child. It leads from each such parent to its children. */
export type Relation<P extends Host, C extends Host> = Context<WeakMap<Node, Children<P, C>>, Children<P, C>>;

export const createRelation = <P extends Host, C extends Host>(): Relation<P, C> => createContext(new WeakMap());

const orphans = new Set<{ hostConnected(): void }>();
/** The classes and the relations of which there has been a parent. */
const known = new WeakSet<object>();

function onRequest<P extends Host, C extends Host>(
  host: Host,
  relation: Relation<P, C>,
  answer?: Children<P, C>,
): void {
  host.addEventListener('context-request', (event) => {
    const request = event as ContextEvent<Relation<P, C>>;
    if (request.context !== relation || request.contextTarget === host) return;
    request.stopPropagation();
    if (answer) request.callback(answer);
  });
}

/** Keeps what is inside `host` from joining a parent outside it. */
export const shield = <P extends Host, C extends Host>(host: Host, relation: Relation<P, C>): void =>
  onRequest(host, relation);

/** The parent's side of a relation. By default the parent renders again when a child joins, leaves or changes. */
export class Children<P extends Host, C extends Host> implements ReactiveController {
  readonly #members = new Set<C>();
  #ordered?: C[];

  constructor(
    readonly host: P,
    relation: Relation<P, C>,
    readonly changed: (child: C) => void = () => host.requestUpdate(),
  ) {
    known.add(relation.set(host, this));
    onRequest(host, relation, this);
    host.addController(this);
  }

  hostConnected(): void {
    // Children whose tag was defined first have already asked in vain.
    if (known.has(this.host.constructor)) return;
    known.add(this.host.constructor);
    queueMicrotask(() => [...orphans].forEach((orphan) => orphan.hostConnected()));
  }

  /** The children in the order of the document. One walk serves until the next change. */
  get all(): readonly C[] {
    const members = this.#members;
    return (this.#ordered ??=
      members.size < 2
        ? [...members]
        : [
            ...new Set([
              ...([...this.host.querySelectorAll('*')] as C[]).filter((each) => members.has(each)),
              ...members,
            ]),
          ]);
  }

  toggle(child: C, present: boolean): void {
    this.#members[present ? 'add' : 'delete'](child);
    // Children mostly arrive in order, and each may ask for the list as it does.
    if (present && this.#ordered?.length && precedes(this.#ordered.at(-1)!, child)) this.#ordered.push(child);
    else this.#ordered = undefined;
    this.changed(child);
  }
}

/** The child's side of a relation. With `required`, the parent's tag, a child that has none gives a warning. */
export class Parent<P extends Host, C extends Host> implements ReactiveController {
  #siblings?: Children<P, C>;

  constructor(
    readonly host: C,
    readonly relation: Relation<P, C>,
    readonly required?: string,
  ) {
    host.addController(this);
  }

  get element(): P | undefined {
    return this.#siblings?.host;
  }

  /** Tells the parent that something it reads from this child has changed. */
  notify(): void {
    this.#siblings?.changed(this.host);
  }

  hostConnected(): void {
    const { host, relation, required } = this;
    if (this.#siblings || !host.isConnected) return;
    // An event is dear, and most children are right inside their parent or on a page that has none.
    let siblings = relation.get(host.parentNode!);
    if (!siblings && known.has(relation)) {
      host.dispatchEvent(new ContextEvent(relation, host, (found) => (siblings = found)));
    }
    this.#siblings = siblings;
    orphans[siblings ? 'delete' : 'add'](this);
    if (siblings) {
      siblings.toggle(host, true);
      host.requestUpdate();
    } else if (required) {
      setTimeout(() => {
        if (orphans.has(this) && !host.closest(':not(:defined)')) warn(host, `belongs inside a <${required}>.`);
      });
    }
  }

  hostDisconnected(): void {
    const siblings = this.#siblings;
    this.#siblings = undefined;
    orphans.delete(this);
    siblings?.toggle(this.host, false);
  }
}
