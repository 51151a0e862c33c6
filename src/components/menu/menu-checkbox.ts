import { MenuChoice } from './choice.js';

/** A row of a menu that is on or off. It binds as a native checkbox does. */
export class FluxMenuCheckbox extends MenuChoice {
  /** Always `checkbox`, which is how bindings know it. */
  get type(): 'checkbox' {
    return 'checkbox';
  }

  // Vue needs `type="checkbox"` in its template, and assigns it.
  set type(_hint: 'checkbox') {}
}
