/* Turbo 8: loading states, `data-turbo-*` on our links, and what the user had entered on a cached page. */
import { listen } from '../../dom/listen.js';
import { planSubmit, watchEditing } from '../../forms/editing.js';
import { $formValue } from '../../forms/hooks.js';
import { submitterOf } from '../../forms/submit.js';
import { lockForm } from '../../loading/lock.js';
import { begin, endAll, type Request } from '../../loading/requests.js';
import { prefetchOnHover, prepareClick } from './links.js';

interface Detail {
  formSubmission: { formElement: HTMLFormElement; submitter?: HTMLElement };
  fetchOptions: { signal: AbortSignal; headers: Record<string, string> };
  newBody: HTMLElement;
}
type TurboEvent = CustomEvent<Detail> & { target: Element };
type Control = HTMLElement & { type?: string; value?: unknown; checked?: boolean };

/** By the form submission, or by the frame or page that is being fetched. */
const running = new WeakMap<object, Request>();
const finish = ({ target }: TurboEvent): void => running.get(target)?.end();
/** The link that was just followed. Its request begins a frame later. */
let followed: Element | undefined;

const stateAttribute = 'data-flux-state';
const stateKey = (control: Control): 'checked' | 'value' =>
  /^(checkbox|radio)$/.test(control.type ?? '') ? 'checked' : 'value';
let restored: Control[] = [];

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

  /** The cache holds a clone. A native control's clone has its value, and ours needs it written down. */
  'turbo:before-cache'() {
    endAll();
    for (const control of document.querySelectorAll<Control>(':enabled,:disabled')) {
      if (!($formValue in control) || /password|file/.test(control.type ?? '')) continue;
      if (!control.hasAttribute('private'))
        control.setAttribute(stateAttribute, JSON.stringify(control[stateKey(control)] ?? null));
    }
  },
  'turbo:before-render'({ detail }) {
    restored = [...detail.newBody.querySelectorAll<Control>(`[${stateAttribute}]`)];
  },
  'turbo:render'() {
    for (const control of restored.splice(0)) {
      const state = control.getAttribute(stateAttribute);
      if (state && state !== JSON.stringify(control[stateKey(control)]))
        Reflect.set(control, stateKey(control), JSON.parse(state));
      control.removeAttribute(stateAttribute);
    }
  },
});
