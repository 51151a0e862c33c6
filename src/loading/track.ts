import { lockForm } from './lock.js';
import { begin } from './requests.js';
import { triggersOf } from './triggers.js';

export interface TrackOptions {
  /** The name that `flux-target` knows the work by. By default it is the trigger's `flux-action`, or its `name`. */
  action?: string;
  /** The action's parameters, for a target such as `remove(3)`. */
  params?: readonly unknown[];
}

/**
 * Gives the trigger `data-loading` until the work ends, locks it if it is a form, and drives the page's indicators.
 * A submit event stands for its form and its submitter. Returns the work's result, and passes on its failure.
 */
export async function track<T>(
  trigger: Element | Event | null,
  work: PromiseLike<T> | (() => T | PromiseLike<T>),
  { action, params }: TrackOptions = {},
): Promise<T> {
  const request = begin(triggersOf(trigger), [{ name: action, params }]);
  try {
    // The work starts on a form that is not yet locked, so it can validate and read it.
    const result = typeof work === 'function' ? work() : work;
    lockForm(request);
    return await result;
  } finally {
    request.end();
  }
}
