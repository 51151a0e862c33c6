/* An ordinary form post marks its button until the page leaves. */
import { afterDispatch } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { submitterOf } from '../forms/submit.js';
import { relayDisabled } from '../forms/submitter-guard.js';
import { begin } from './requests.js';

/** No browser tells a page that the reply was a download, or had no content, so the mark also ends by itself. */
const patience = 5000;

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

    const request = begin([button]);
    const listening = new AbortController();
    const { signal } = listening;
    const timer = setTimeout(request.end, patience);
    request.undos.push(() => {
      clearTimeout(timer);
      listening.abort();
    });
    const { navigation } = window as { navigation?: EventTarget };
    for (const type of ['pagehide', 'hashchange']) addEventListener(type, request.end, { signal });
    // The user stopped the navigation, or a router took it over and has finished.
    for (const type of ['navigateerror', 'navigatesuccess'])
      navigation?.addEventListener(type, request.end, { signal });
  });
}

/** Starts listening in the tree that the button is in. */
export function watchFormPosts(button: Element): void {
  const root = button.getRootNode();
  root.addEventListener('click', onClick, true);
  root.addEventListener('submit', onSubmit, true);
}
