/* htmx 2 and 4. Both decide by tag name what is a control, a button or a link, so this tells them of ours. */
import { afterDispatch } from '../../dom/events.js';
import { listen } from '../../dom/listen.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { $internals } from '../../element/hooks.js';
import { planSubmit, watchEditing } from '../../forms/editing.js';
import { $formValue } from '../../forms/hooks.js';
import { followRedirect } from '../../loading/leaving.js';
import { lockForm } from '../../loading/lock.js';
import { begin, endAll, type Request } from '../../loading/requests.js';
import { triggersOf } from '../../loading/triggers.js';
import { copyAttributes, linkOf } from '../../patterns/pressable/inner-link.js';
import { controlTags } from './control-tags.js';
import { isFormless } from './entries.js';
import { completeConfig, type RequestConfig } from './values-2.js';
import { completeContext, type RequestContext } from './values-4.js';

interface Detail extends RequestConfig {
  xhr: XMLHttpRequest;
  requestConfig: RequestConfig;
  ctx: RequestContext;
  keepIndicators?: boolean;
}
type HtmxEvent = CustomEvent<Detail> & MouseEvent & { target: Element };

const hx = (...names: string[]): string => names.map((name) => `[hx-${name}],[data-hx-${name}]`).join();
const sendsRequests = hx('get', 'post', 'put', 'patch', 'delete', 'action');

/** The list is for a tag that the autoloader has yet to define. */
function hasValue(element: Element): boolean {
  const tag = unshadowed(element).localName;
  return $formValue in element || controlTags.includes(tag) || isFormless(element);
}

/** A control asks on `change` unless it says otherwise. The attribute is there only while htmx reads it. */
const lent = new WeakSet<Element>();
function lendTrigger({ target }: HtmxEvent): void {
  if (!hasValue(target) || !target.matches(sendsRequests) || target.matches(hx('trigger'))) return;
  lent.add(target);
  target.setAttribute('hx-trigger', 'change');
}
const takeTrigger = ({ target }: HtmxEvent): unknown => lent.delete(target) && target.removeAttribute('hx-trigger');

const asksOnClick = (element: Element): boolean =>
  element.matches(sendsRequests) &&
  /click/.test(element.getAttribute('hx-trigger') ?? element.getAttribute('data-hx-trigger') ?? 'click');

/** htmx boosts only a native link, so a hidden one stands in for ours. If it is not boosted, it is simply followed. */
let boosted: { standIn: HTMLAnchorElement; host: Element } | undefined;
function boost(event: MouseEvent, link: HTMLAnchorElement, host: Element): void {
  const { htmx } = window as { htmx?: { process(element: Element): void } };
  const isPlain = !(
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey ||
    event.altKey ||
    link.matches('[target],[download]')
  );
  if (!htmx || !isPlain || !host.closest(hx('boost', 'boost\\:inherited'))) return;
  event.preventDefault();
  boosted?.standIn.remove();
  const standIn = Object.assign(document.createElement('a'), { hidden: true });
  copyAttributes(host, standIn, /^(href$|(data-)?hx-)/);
  boosted = { standIn, host };
  host.after(standIn);
  htmx.process(standIn);
  standIn.dispatchEvent(new MouseEvent('click', { cancelable: true }));
}

/** Only a submit locks its form: one that saves on every edit must stay usable. */
function start(source: Element, event?: Event): Request {
  if (event?.type !== 'submit' || event.target !== source)
    return begin([source === boosted?.standIn ? boosted.host : source]);
  const { triggers, locks } = planSubmit(triggersOf(event));
  return locks ? lockForm(begin(triggers)) : begin(triggers);
}

/** htmx keeps its own indicators while the page that a reply redirects to loads. */
function finish(source: Element, request?: Request, redirects?: boolean): void {
  if (request && redirects) followRedirect(request);
  else request?.end();
  if (source === boosted?.standIn) source.remove();
}

const running = new WeakMap<object, Request>();

watchEditing();

listen<HtmxEvent>({
  /** A button or link with a request of its own does not also submit its form, or leave the page. */
  click(event) {
    const button = unshadowed(event.target).closest?.('[type=submit]');
    if (button && $internals in button && asksOnClick(button)) event.preventDefault();
    const { link, host } = linkOf(event) ?? {};
    if (!link || !host) return;
    // Asked for from the link, this comes after the element's own default action, such as closing its menu.
    const follow = (): void => (asksOnClick(host) ? event.preventDefault() : boost(event, link, host));
    link.addEventListener('click', (seen: Event) => seen === event && afterDispatch(event, follow), { once: true });
  },

  // htmx 2
  'htmx:beforeProcessNode': lendTrigger,
  'htmx:afterProcessNode': takeTrigger,
  'htmx:configRequest': ({ detail }) => completeConfig(detail),
  'htmx:beforeSend'({ detail }) {
    const { xhr, requestConfig } = detail;
    const { elt, triggeringEvent } = requestConfig;
    const request = start(elt, triggeringEvent);
    xhr.addEventListener('loadend', () => finish(elt, request, detail.keepIndicators));
  },
  'htmx:beforeHistorySave': endAll,

  // htmx 4
  'htmx:before:init': lendTrigger,
  'htmx:after:init': takeTrigger,
  'htmx:config:request': ({ detail }) => completeContext(detail.ctx),
  'htmx:before:request': ({ detail: { ctx } }) => running.set(ctx, start(ctx.sourceElement, ctx.sourceEvent)),
  'htmx:finally:request': ({ detail: { ctx } }) =>
    finish(ctx.sourceElement, running.get(ctx), ctx.keepIndicators && !ctx.hx?.location),
});
