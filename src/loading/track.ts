import { planSubmit } from '../forms/editing.js';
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
 * A form that is saved as the user edits it is not locked. A submit event stands for its form and its submitter.
 * Returns the work's result, and passes on its failure.
 */
export async function track<T>(
  trigger: Element | Event | null,
  work: PromiseLike<T> | (() => T | PromiseLike<T>),
  { action, params }: TrackOptions = {},
): Promise<T> {
  const given = triggersOf(trigger);
  const isSubmit = trigger instanceof Event && trigger.type === 'submit';
  const isEdit = /^(input|change)$/.test((trigger instanceof Event ? trigger : globalThis.event)?.type ?? '');
  const { triggers, locks } = isSubmit ? planSubmit(given) : { triggers: given, locks: !isEdit };
  const request = begin(triggers, [{ name: action, params }]);
  try {
    // The work starts on a form that is not yet locked, so it can validate and read it.
    const result = typeof work === 'function' ? work() : work;
    if (locks) lockForm(request);
    return await result;
  } finally {
    request.end();
  }
}
