import type { Aria } from '../a11y/aria.js';
import { $fieldParts } from './hooks.js';
import { labelsOf } from './labels.js';
import { displaysOf, fields, messageOf, type Control } from './messages.js';

/** What a `flux-field` has for the controls inside it. */
export interface FieldParts {
  labels: Element[];
  /** The words of the labels, for tools that do not follow a reference out of a shadow root. */
  name: string;
  /** The descriptions and errors that a control can point to. */
  descriptions: Element[];
  /** The words of all descriptions and errors. */
  description: string;
  /** Whether it shows an error that the page has written, and that is no control's own. */
  hasPageError: boolean;
}

/** What a control of ours draws for itself. */
export interface ShorthandParts {
  label: Element | null;
  descriptions: Element[];
  invalid: boolean;
}

/**
 * The ARIA of a control, ours or native, from every way of writing a field: the shorthands, native labels, the
 * `flux-field` around it, and the `flux-error` that has its name. A native control has no `shorthands`.
 */
export function fieldAria(control: Control, shorthands?: ShorthandParts): Aria {
  const field = fields.get(control)?.[$fieldParts];
  const nativeLabels = labelsOf(control);
  const displays = displaysOf(control);
  // A label of its own and nothing else, as most controls have.
  if (shorthands?.label && !field && !nativeLabels.length && !shorthands.descriptions.length && !displays.length)
    return {
      'aria-labelledby': [shorthands.label],
      'aria-invalid': shorthands.invalid || !!messageOf(control) || null,
    };

  const isNamed = nativeLabels.length || (shorthands && control.getAttribute('label'));
  const naming = !isNamed && field?.name ? field : undefined;
  // The browser ties a native control to its native labels itself.
  const ownLabels = !shorthands ? [] : shorthands.label ? [shorthands.label, ...nativeLabels] : nativeLabels;
  const descriptions = [...(field?.descriptions ?? []), ...(shorthands?.descriptions ?? []), ...displays];

  return {
    'aria-labelledby': naming ? [...naming.labels, ...ownLabels] : ownLabels,
    'aria-label': naming?.name,
    'aria-describedby': descriptions.length ? [...new Set(descriptions)] : null,
    'aria-description': field?.description || null,
    'aria-invalid': shorthands?.invalid || !!messageOf(control) || field?.hasPageError || null,
  };
}
