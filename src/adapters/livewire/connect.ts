/* Livewire 3 and 4: loading states, debounced typing and validation errors, on hooks that both versions have. */
import { listen } from '../../dom/listen.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { adaptToAlpine } from '../../forms/alpine.js';
import { watchEditing } from '../../forms/editing.js';
import type { setErrors } from '../../forms/errors.js';
import { $formValue } from '../../forms/hooks.js';
import { begin, endAll, type Request } from '../../loading/requests.js';
import { beginCommit, modelOf, rememberEvent, type Commit, type RunningCommit } from './triggers.js';
import { bindUpload, watchUploads, type Wire } from './uploads.js';

interface Component {
  el: Element;
  $wire: Wire;
  snapshot: { memo: { errors?: Record<string, string[]> } };
}

interface HookDetail {
  el: Element;
  component: Component;
  directive: { value: string; modifiers: string[] };
  commit: Commit;
  effects: { redirect?: string; redirectUsingNavigate?: boolean };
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

/** Livewire shows an element as `inline-block`, which would undo the row that these are. A view's own modifier wins. */
function keepFlexBox({ el, directive }: HookDetail): void {
  if (
    /^(loading|dirty|offline)$/.test(directive.value) &&
    unshadowed(el).matches('flux-button,flux-badge,flux-callout')
  ) {
    directive.modifiers.push('inline-flex');
  }
}

type Teleporting = Element & { _x_teleport?: Element; _x_teleportBack?: Element };

/** An element, and what `@teleport` has moved out of it. */
const placesOf = (root: Element): Element[] => [
  root,
  ...[...unshadowed(root).querySelectorAll<Teleporting>('template[x-teleport]')].flatMap(({ _x_teleport: moved }) =>
    moved && !unshadowed(root).contains(moved) ? placesOf(moved) : [],
  ),
];

/** The root of the component that an element belongs to. */
function ownerOf(element: Teleporting | null | undefined): Element | undefined {
  if (!element || unshadowed(element).hasAttribute('wire:id')) return element ?? undefined;
  return ownerOf(element._x_teleportBack ?? unshadowed(element).parentElement);
}

function addHooks(livewire: Livewire, show: typeof setErrors): void {
  const withErrors = new WeakSet<Component>();
  const commits = new Map<RunningCommit, Component>();

  function showErrors(component: Component, focus: boolean): void {
    const { el, snapshot } = component;
    if (Object.keys(snapshot.memo.errors ?? {}).length) withErrors.add(component);
    else if (!withErrors.delete(component)) return;
    // The components inside it have errors of their own, which this has just cleared.
    for (const each of new Set([component, ...livewire.all().filter((other) => el.contains(other.el))])) {
      const nameOf = (control: Element): string | undefined => (ownerOf(control) === each.el ? modelOf(control) : '');
      const errors = each.snapshot.memo.errors ?? {};
      // The last to show an error keeps the focus.
      for (const place of placesOf(each.el).reverse())
        show(place, { errors }, { nameOf, focus: focus && each === component });
    }
  }

  // Livewire debounces only what has a native tag name, which it reads once, between these two hooks.
  livewire.hook('element.init', ({ el }) => {
    adaptToAlpine(el);
    if (isDebounced(el) && modelOf(el)) {
      Object.defineProperty(el, 'tagName', { value: 'INPUT', configurable: true });
    }
  });
  livewire.hook('directive.init', ({ el, directive }) => {
    if (directive.value === 'model') Reflect.deleteProperty(el, 'tagName');
    else addEventListener(directive.value, rememberEvent, true);
  });
  livewire.hook('directive.init', keepFlexBox);

  livewire.hook('element.init', ({ el, component }) => bindUpload(el, modelOf(el), component.$wire));

  livewire.hook('component.init', ({ component }) => queueMicrotask(() => showErrors(component, false)));
  livewire.hook('commit', ({ component, commit, respond, succeed, fail }) => {
    const running = beginCommit(component.el, commit);
    const { submits } = running;
    const end = (): void => {
      running.end();
      // Livewire 3 reads the reply's effects just after this.
      setTimeout(() => commits.delete(running));
    };
    commits.set(running, component);
    respond(end);
    fail(end);
    // The morph comes first, since it may bring the controls that the errors are about.
    succeed(() => setTimeout(() => showErrors(component, submits)));
  });
  livewire.hook('effect', ({ component, effects }) => {
    if (!effects.redirect) return;
    for (const [running, owner] of commits) if (owner === component) running.redirect(!!effects.redirectUsingNavigate);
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
  watchEditing();
  watchUploads();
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
