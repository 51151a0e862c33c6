import { liveCollection, type LiveCollection } from '../../dom/live-collection.js';
import { isMatch } from '../../dom/tree.js';

const isListed = (element: Element): boolean =>
  isMatch(element, 'button,fieldset,input,object,output,select,textarea,flux-fieldset') ||
  !!(customElements.get(element.localName) as { formAssociated?: boolean } | undefined)?.formAssociated;

/** The controls inside a container, as a native fieldset lists them. One walk serves a whole loop over them. */
export function listedIn(container: Element): LiveCollection<HTMLElement> {
  let listed: HTMLElement[] | undefined;
  const forget = (): void => {
    listed = undefined;
    changes.disconnect();
  };
  const changes = new MutationObserver(forget);
  return liveCollection(() => {
    if (listed && !changes.takeRecords().length) return listed;
    changes.observe(container, { childList: true, subtree: true });
    queueMicrotask(forget);
    return (listed = [...container.querySelectorAll<HTMLElement>(':not(form)')].filter(isListed));
  });
}
