import { FluxInputGroupPrefix } from './input-group-prefix.js';

/** A caption attached after an input, in a `flux-input-group`. */
export class FluxInputGroupSuffix extends FluxInputGroupPrefix {}
