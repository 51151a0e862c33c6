/*
 * Which element started a Livewire request. Livewire 3 does not say, and Livewire 4 names the native button that
 * stood in for ours. So each event with a handler is remembered for a moment, and matched with the calls that go out.
 */
import { unshadowed } from '../../dom/unshadowed.js';
import { planSubmit } from '../../forms/editing.js';
import { submitterOf } from '../../forms/members.js';
import { followRedirect } from '../../loading/leaving.js';
import { lockForm } from '../../loading/lock.js';
import { begin, type Action, type Request } from '../../loading/requests.js';
import { triggersOf } from '../../loading/triggers.js';

export interface Commit {
  calls: { method: string; params: unknown[] }[];
  updates: Record<string, unknown>;
}

interface Intent {
  triggers: Element[];
  expression: string;
  /** Whether it is a submit that the user asked for. */
  locks: boolean;
  /** Shows that the user was heard, while the call waits behind another request. */
  waiting?: Request;
}

const intents = new Set<Intent>();
let inFlight = 0;
let expiry: ReturnType<typeof setTimeout> | undefined;

/** Livewire leaves alone what is in `wire:ignore`, and `wire:loading.attr` would take our lock for the state to restore. */
function isSpared(control: Element, form: HTMLFormElement): boolean {
  const ignored = control.closest('[wire\\:ignore]');
  const managed = [...control.attributes].some(
    ({ name, value }) => /^wire:loading\b.*\.attr\b/.test(name) && /^(disabled|readonly)$/.test(value),
  );
  return managed || (!!ignored && unshadowed(form).contains(ignored));
}

function start(triggers: Element[], locks: boolean, actions: Action[], root?: Element): Request {
  const request = begin(triggers, actions, root);
  return locks ? lockForm(request, isSpared) : request;
}

function drop(intent: Intent): void {
  intents.delete(intent);
  intent.waiting?.end();
}

/** Livewire sends a call within 5 ms, or else as soon as the request before it has ended. */
function expireSoon(): void {
  clearTimeout(expiry);
  expiry = setTimeout(() => inFlight || intents.forEach(drop), 50);
}

/** A capturing listener, for each type of event that a `wire:` attribute may handle. */
export function rememberEvent(event: Event): void {
  const handles = new RegExp(`^(wire:|x-on:|@)${event.type.replace(/\W/g, '.')}(\\.|$)`);
  const handler = event
    .composedPath()
    .flatMap((each) => (each instanceof Element ? [...unshadowed(each).attributes] : []))
    .find(({ name }) => handles.test(name));
  if (!handler) return;
  const submits = event.type === 'submit';
  const { submitter } = event as SubmitEvent;
  // Livewire disables the submitter, which would take the focus from the button of ours that it stands in for.
  if (submitter && submitterOf({ submitter }) !== submitter) {
    Object.defineProperty(submitter, 'disabled', { value: false, writable: true });
  }
  const owner = handler.ownerElement!;
  const plan = submits ? planSubmit(triggersOf(event)) : { triggers: [owner], locks: false };
  const intent: Intent = { ...plan, expression: handler.value };
  intents.add(intent);
  // When the user declines a `wire:confirm`, the event reaches no later listener.
  let isDeclined = '__livewire_confirm' in owner;
  const confirmed = (): unknown => (isDeclined = false);
  unshadowed(owner).addEventListener(event.type, confirmed);
  clearTimeout(expiry);
  setTimeout(() => {
    unshadowed(owner).removeEventListener(event.type, confirmed);
    if (isDeclined) drop(intent);
    const callsServer = /^wire:(click|submit)/.test(handler.name) && /^(\$parent\.)?\w+\s*(\(|$)/.test(handler.value);
    if (inFlight && callsServer && intents.has(intent)) intent.waiting = start(intent.triggers, intent.locks, []);
    expireSoon();
  });
}

/** An event that a component listens for goes by its own name. */
const actionOf = ({ method, params }: Commit['calls'][number]): Action =>
  method === '__dispatch' ? { name: String(params[0]) } : { name: method, params };

export interface RunningCommit {
  /** Whether it is a submit that the user asked for. */
  submits: boolean;
  end(): void;
  /** Keeps the loading state while the page that the reply redirects to loads. */
  redirect(usesNavigate: boolean): void;
}

/** Begins the loading state of a commit. */
export function beginCommit(root: Element, { calls, updates }: Commit): RunningCommit {
  const called = calls.map(actionOf).filter(({ name }) => !/^\$(set|commit|refresh)$/.test(name!));
  const fields = Object.keys(updates);
  const isSent = ({ expression, triggers }: Intent): boolean =>
    called.some(({ name }) => expression.split(/[\s'"`();,]+/).some((word) => `.${word}`.endsWith(`.${name}`))) ||
    (/\$(set|toggle|refresh|commit)\b/.test(expression) && triggers.some((trigger) => root.contains(trigger)));
  const sent = [...intents].filter(isSent);
  const triggers = sent.flatMap((intent) => intent.triggers);
  if (!called.length && !sent.length) {
    triggers.push(...[...root.querySelectorAll('*')].filter((each) => fields.includes(modelOf(each, true) ?? '')));
  }

  const submits = sent.some((intent) => intent.locks);
  const actions = [...called, ...fields.map((name) => ({ name }))];
  const request = start(triggers, submits, actions, root);
  sent.forEach(drop);
  inFlight++;
  let ended = false;
  const end = (): void => {
    if (ended) return;
    ended = true;
    request.end();
    inFlight--;
    expireSoon();
  };
  const redirect = (usesNavigate: boolean): void =>
    followRedirect(start(triggers, submits, actions, root), usesNavigate);
  return { submits, end, redirect };
}

/** The property that an element is bound to. With `live`, only if an edit sends a request. */
export function modelOf(element: Element, live = false): string | undefined {
  const binds = live ? /^wire:model.*\.(live|blur|change|lazy)/ : /^wire:model(\.|$)/;
  const name = unshadowed(element)
    .getAttributeNames()
    .find((each) => binds.test(each));
  return name && unshadowed(element).getAttribute(name)!;
}
