import { define } from '../../element/define.js';
import { FluxField } from './field.js';
import { FluxFieldset } from './fieldset.js';
import { FluxLegend } from './legend.js';
import { FluxLabel } from './label.js';
import { FluxDescription } from './description.js';
import { FluxError } from './error.js';

define({
  'flux-field': FluxField,
  'flux-fieldset': FluxFieldset,
  'flux-legend': FluxLegend,
  'flux-label': FluxLabel,
  'flux-description': FluxDescription,
  'flux-error': FluxError,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-field': FluxField;
    'flux-fieldset': FluxFieldset;
    'flux-legend': FluxLegend;
    'flux-label': FluxLabel;
    'flux-description': FluxDescription;
    'flux-error': FluxError;
  }
}

export { FluxField, FluxFieldset, FluxLegend, FluxLabel, FluxDescription, FluxError };
export { setErrors } from '../../forms/errors.js';
