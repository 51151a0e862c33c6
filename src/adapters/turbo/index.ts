/* Turbo 8: loading states, `data-turbo-*` on our links, and what the user had entered on a cached page. */
import { listen } from '../../dom/listen.js';
import { planSubmit, watchEditing } from '../../forms/editing.js';
import { submitterOf } from '../../forms/members.js';
import { lockForm } from '../../loading/lock.js';
import { begin, endAll, type Request } from '../../loading/requests.js';
import { restoreEntered, saveEntered, savedControls } from './entered.js';
import { prefetchOnHover, prepareClick } from './links.js';

interface Detail {
  formSubmission: { formElement: HTMLFormElement; submitter?: HTMLElement };
  fetchOptions: { signal: AbortSignal; headers: Record<string, string> };
  newBody: HTMLElement;
}
type TurboEvent = CustomEvent<Detail> & { target: Element };

/** By the form submission, or by the frame or page that is being fetched. */
const running = new WeakMap<object, Request>();
const finish = ({ target }: TurboEvent): void => running.get(target)?.end();
/** The link that was just followed. Its request begins a frame later. */
let followed: Element | undefined;

let restored: Element[] = [];

watchEditing();

listen<TurboEvent>({
  click: prepareClick,
  mouseover: prefetchOnHover,
  'turbo:click'({ target }) {
    followed = target;
  },
  'turbo:before-fetch-request'({ target, detail: { fetchOptions } }) {
    if (target instanceof HTMLFormElement || fetchOptions.headers['X-Sec-Purpose']) return;
    running.get(target)?.end();
    const request = begin(followed ? [followed] : [], undefined, target);
    running.set(target, request);
    followed = undefined;
    fetchOptions.signal.addEventListener('abort', request.end);
  },
  'turbo:before-fetch-response': finish,
  'turbo:fetch-request-error': finish,
  // A link to an anchor, or a visit that was called off, fetches nothing.
  'turbo:load': () => (followed = undefined),
  pointerdown: () => (followed = undefined),

  'turbo:submit-start'({ detail: { formSubmission } }) {
    const { triggers, locks } = planSubmit([submitterOf(formSubmission) ?? [], formSubmission.formElement].flat());
    running.set(formSubmission, locks ? lockForm(begin(triggers)) : begin(triggers));
  },
  'turbo:submit-end'({ detail }) {
    running.get(detail.formSubmission)?.end();
  },

  'turbo:before-cache'() {
    endAll();
    saveEntered();
  },
  'turbo:before-render'({ detail }) {
    restored = savedControls(detail.newBody);
  },
  'turbo:render'() {
    restored.splice(0).forEach(restoreEntered);
  },
});
