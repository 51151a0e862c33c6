/* The requests that are running on the page, whoever started them. */
import { pageSingleton } from '../dom/page-singleton.js';
import { pathOf } from '../dom/tree.js';
import { hold, type Undo } from './hold.js';

export interface Action {
  name?: string | undefined;
  params?: readonly unknown[] | undefined;
}

export interface Request {
  /** The elements that started it, the most specific first. */
  triggers: Element[];
  /** All that was around them when it began. */
  path: Node[];
  /** What it does. A missing name is read from the triggers. */
  actions: Action[];
  /** What its end takes back. */
  undos: Undo[];
  /** Ends it. A second call does nothing. */
  end(): void;
}

interface Loading {
  requests: Set<Request>;
  /** Runs when a request begins or ends. */
  changed?(): void;
  /** Whether one bundle on the page drives the indicators already. */
  hasIndicators?: boolean;
}

export const loading = pageSingleton<Loading>('loading', () => ({ requests: new Set() }));

/** Marks the triggers and tells the indicators. `within` places a request that has no trigger. */
export function begin(triggers: Element[], actions: Action[] = [{}], within?: Element): Request {
  const request: Request = {
    triggers,
    path: [...triggers, within ?? null].flatMap(pathOf),
    actions,
    undos: triggers.map((trigger) => hold(trigger, 'data-loading')),
    end() {
      if (!loading.requests.delete(request)) return;
      for (const undo of request.undos) undo();
      loading.changed?.();
    },
  };
  loading.requests.add(request);
  loading.changed?.();
  return request;
}

/** Clears the page of every loading state, before a copy of it is kept for Back. */
export const endAll = (): void => loading.requests.forEach((request) => request.end());
