/* Livewire 3 and 4: loading states, debounced typing and validation errors, on hooks that both versions have. */
import { listen } from '../../dom/listen.js';
import type { setErrors } from '../../forms/errors.js';
import { $formValue } from '../../forms/hooks.js';
import { begin, endAll, type Request } from '../../loading/requests.js';
import { beginCommit, modelOf, rememberEvent, type Commit } from './triggers.js';

interface Component {
  el: Element;
  snapshot: { memo: { errors?: Record<string, string[]> } };
}

interface HookDetail {
  el: Element;
  component: Component;
  directive: { value: string };
  commit: Commit;
  respond(callback: () => void): void;
  succeed(callback: () => void): void;
  fail(callback: () => void): void;
}

interface Livewire {
  hook(name: string, callback: (detail: HookDetail) => void): void;
  all(): Component[];
}

/** As among native controls, all are debounced but those that offer a choice. */
const isDebounced = (element: Element & { type?: string }): boolean =>
  $formValue in element && !/checkbox|radio|select|file|-group$/.test(element.type ?? element.localName);

function addHooks(livewire: Livewire, show: typeof setErrors): void {
  const withErrors = new WeakSet<Component>();

  function showErrors(component: Component, focus: boolean): void {
    const { el, snapshot } = component;
    if (Object.keys(snapshot.memo.errors ?? {}).length) withErrors.add(component);
    else if (!withErrors.delete(component)) return;
    // The components inside it have errors of their own, which this has just cleared.
    for (const each of new Set([component, ...livewire.all().filter((other) => el.contains(other.el))])) {
      const nameOf = (control: Element): string | undefined =>
        control.closest('[wire\\:id]') === each.el ? modelOf(control) : '';
      show(each.el, { errors: each.snapshot.memo.errors ?? {} }, { nameOf, focus: focus && each === component });
    }
  }

  // Livewire debounces only what has a native tag name, which it reads once, between these two hooks.
  livewire.hook('element.init', ({ el }) => {
    if (isDebounced(el) && modelOf(el)) {
      Object.defineProperty(el, 'tagName', { value: 'INPUT', configurable: true });
    }
  });
  livewire.hook('directive.init', ({ el, directive }) => {
    if (directive.value === 'model') Reflect.deleteProperty(el, 'tagName');
    else addEventListener(directive.value, rememberEvent, true);
  });

  livewire.hook('component.init', ({ component }) => queueMicrotask(() => showErrors(component, false)));
  livewire.hook('commit', ({ component, commit, respond, succeed, fail }) => {
    const { end, submits } = beginCommit(component.el, commit);
    respond(end);
    fail(end);
    // The morph comes first, since it may bring the controls that the errors are about.
    succeed(() => setTimeout(() => showErrors(component, submits)));
  });
}

/** `show` must be the `setErrors` of the bundle that defined the elements. */
export function adaptLivewire(show: typeof setErrors): void {
  const uploads = new WeakMap<Element, Request>();
  const endUpload = ({ target }: { target: Element }): void => uploads.get(target)?.end();
  const page = globalThis as { Livewire?: Livewire };
  let connected = false;
  const connect = (): void => {
    if (page.Livewire && !connected) addHooks(page.Livewire, show);
    connected = !!page.Livewire;
  };

  connect();
  listen<Event & { target: Element }>({
    'livewire:init': connect,
    'livewire:navigating'() {
      endAll();
      // Livewire 4 would keep its own marks in the copy for Back, where a button of ours would stay busy.
      for (const each of document.querySelectorAll('[data-loading=true]')) each.removeAttribute('data-loading');
    },
    click: rememberEvent,
    submit: rememberEvent,
    'livewire-upload-start'(event) {
      endUpload(event);
      uploads.set(event.target, begin([event.target], [{ name: modelOf(event.target) }]));
    },
    'livewire-upload-finish': endUpload,
    'livewire-upload-error': endUpload,
    'livewire-upload-cancel': endUpload,
  });
}
