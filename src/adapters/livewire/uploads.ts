/*
 * `wire:model` on a `flux-file-upload`. Livewire takes it for a native input, which holds only the last choice and
 * forgets that at each click. Ours keeps its files, so Livewire is shown just the new ones, and told of those that go.
 */
import { listen } from '../../dom/listen.js';
import { unshadowed } from '../../dom/unshadowed.js';

interface Upload extends HTMLElement {
  files: Iterable<File>;
  multiple: boolean;
  progress: number;
}

export interface Wire {
  $get(property: string): unknown;
  $cancelUpload(property: string): void;
  $removeUpload(property: string, temporaryName: string): void;
}

/** For each bound upload, what it does at each event that it is the target of. */
const handlers = new WeakMap<EventTarget, Record<string, (event: CustomEvent) => void>>();

/** The names that the server keeps a property's files under, each perhaps after a signature. */
const temporaryNames = (value: unknown): string[] =>
  [value].flat().flatMap((each) => {
    const [, isList, name] = /^livewire-file(s?):(.*)$/.exec(String(each)) ?? [];
    return name ? (isList ? (JSON.parse(name) as string[]) : name) : [];
  });

/** Call just before Livewire binds the element. */
export function bindUpload(element: Element, property: string | undefined, wire: Wire): void {
  if (!property || unshadowed(element).localName !== 'flux-file-upload') return;
  const upload = element as Upload;
  /** The files that Livewire has been given, and of those the choices that are still on their way. */
  let given: File[] = [];
  const sending: File[][] = [];
  /** Files that the user removed on their way, and that go from the server once they are there. */
  const unwanted = new Set<File>();

  const removeFromServer = (file: File): void => {
    const stored = given.filter((each) => !sending.flat().includes(each));
    // The server may have had files before these.
    const name = temporaryNames(wire.$get(property)).at(stored.indexOf(file) - stored.length);
    given = given.filter((each) => each !== file);
    if (name && stored.includes(file)) wire.$removeUpload(property, name.replace(/^\w+:/, ''));
  };

  const dropChoice = (): void => {
    const lost = sending.shift() ?? [];
    given = given.filter((file) => !lost.includes(file));
    upload.files = [...upload.files].filter((file) => !lost.includes(file));
  };

  handlers.set(upload, {
    change(event) {
      const isListed = upload.multiple && upload.hasAttribute('list');
      const files = [...upload.files].filter((file) => !isListed || !given.includes(file));
      given = isListed ? [...given, ...files] : files;
      if (files.length) sending.push(files);
      // Livewire 3 adds to a property's files only for a tag of this name.
      const target = { files, multiple: upload.multiple, tagName: 'UI-FILE-UPLOAD' };
      shownTargets.set(event, target);
    },
    remove({ detail: { file } }) {
      // Livewire can only cancel while the bytes are going.
      const canCancel = sending.flat().length === 1 && upload.progress > 0 && upload.progress < 100;
      if (canCancel && sending[0]![0] === file) wire.$cancelUpload(property);
      else if (sending.flat().includes(file)) unwanted.add(file);
      else removeFromServer(file);
    },
    'livewire-upload-start': () => (upload.progress = 0),
    'livewire-upload-progress': ({ detail }) => (upload.progress = detail.progress),
    'livewire-upload-finish'() {
      for (const file of sending.shift() ?? []) if (unwanted.delete(file)) removeFromServer(file);
    },
    'livewire-upload-error': dropChoice,
    'livewire-upload-cancel': dropChoice,
  });
  adoptListeners(upload);
}

/** What Livewire's own listener is to take for the target of a `change`. */
const shownTargets = new WeakMap<Event, object>();

/** Livewire adds its listeners before this task ends. Those that would empty the upload are left out. */
function adoptListeners(upload: Upload): void {
  const add = upload.addEventListener.bind(upload);
  const addForLivewire = (type: string, listener: EventListener): void => {
    if (type === 'change') add(type, (event) => listener({ target: shownTargets.get(event) } as unknown as Event));
    // It is the last that Livewire adds.
    if (type === 'livewire-upload-cancel') release();
  };
  const release = (): boolean => Reflect.deleteProperty(upload, 'addEventListener');
  Object.defineProperty(upload, 'addEventListener', { value: addForLivewire, configurable: true });
  queueMicrotask(release);
}

export function watchUploads(): void {
  const handle = (event: CustomEvent): void => handlers.get(event.target!)?.[event.type]?.(event);
  const stages = ['start', 'progress', 'finish', 'error', 'cancel'].map((stage) => `livewire-upload-${stage}`);
  listen(Object.fromEntries(['change', 'remove', ...stages].map((type) => [type, handle])));
}
