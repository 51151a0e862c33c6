import { MenuChoice } from './choice.js';

/** One of the choices of a `flux-menu-radio-group`. */
export class FluxMenuRadio extends MenuChoice {
  /** Always `radio`, which is how bindings know it. */
  get type(): 'radio' {
    return 'radio';
  }
}
