/* Every element class, with no tag registered. */
export { FluxIcon } from './components/icon/icon.js';
export { FluxButton } from './components/button/button.js';
export { FluxButtonGroup } from './components/button/button-group.js';
export { FluxField } from './components/field/field.js';
export { FluxFieldset } from './components/field/fieldset.js';
export { FluxLegend } from './components/field/legend.js';
export { FluxLabel } from './components/field/label.js';
export { FluxDescription } from './components/field/description.js';
export { FluxError } from './components/field/error.js';
