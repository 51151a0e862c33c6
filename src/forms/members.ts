/* A form's controls and submit buttons, ours and native ones alike. */
import { hasRendering } from '../dom/platform.js';
import { unshadowed } from '../dom/unshadowed.js';

export type Listed = HTMLElement & { type?: string; form?: HTMLFormElement | null };

/** Leads from a submit event's `submitter` to the element of ours that it stood in for. */
export const standsInFor = Symbol.for('flux.standsInFor');

/** The button that submitted a form: ours, where a native one stood in for it. */
export const submitterOf = ({ submitter }: { submitter?: HTMLElement | null }): HTMLElement | null | undefined =>
  (submitter as { [standsInFor]?: HTMLElement } | null)?.[standsInFor] ?? submitter;

/** The controls of a form. A test runner's DOM leaves custom elements out of `elements`. */
export const elementsOf = (form: HTMLFormElement): Listed[] =>
  hasRendering()
    ? ([...unshadowed(form).elements] as Listed[])
    : [...(form.getRootNode() as Document).querySelectorAll<Listed>('*')].filter(
        (each) => each.form === form && 'validity' in each,
      );

export const isSubmitButton = ({ type }: Listed): boolean => type === 'submit' || type === 'image';

/** The submit button of a form that a click is on. */
export const submitButtonAt = (click: Event): HTMLButtonElement | undefined =>
  (click.composedPath() as HTMLButtonElement[]).find((each) => each.form && isSubmitButton(each));
