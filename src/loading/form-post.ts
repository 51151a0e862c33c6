/* An ordinary form post marks its button until the page leaves. */
import { afterDispatch } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { submitterOf } from '../forms/members.js';
import { relayDisabled } from '../forms/submitter-guard.js';
import { endOnLeaving } from './leaving.js';
import { begin } from './requests.js';

let opensNewTab = false;

function onClick(event: Event): void {
  const { ctrlKey, metaKey, shiftKey } = event as MouseEvent;
  opensNewTab = ctrlKey || metaKey || shiftKey;
}

function onSubmit(event: Event): void {
  const form = unshadowed(event.target as HTMLFormElement);
  const button = submitterOf(event as SubmitEvent);
  if (!button || button === (event as SubmitEvent).submitter) return;
  relayDisabled(event as SubmitEvent, button);
  afterDispatch(event, () => {
    const setting = (name: string): string | null => button.getAttribute(`form${name}`) ?? form.getAttribute(name);
    const target = setting('target') ?? document.querySelector<HTMLBaseElement>('base[target]')?.target;
    const staysHere = !target || /^_(self|top|parent)$/i.test(target) || target === window.name;
    if (opensNewTab || !staysHere || /dialog/i.test(setting('method') ?? '') || !form.isConnected) return;

    // The user may stop the navigation, or a router may take it over.
    endOnLeaving(begin([button]), 5000, ['navigateerror', 'navigatesuccess']);
  });
}

/** Starts listening in the tree that the button is in. */
export function watchFormPosts(button: Element): void {
  const root = button.getRootNode();
  root.addEventListener('click', onClick, true);
  root.addEventListener('submit', onSubmit, true);
}
