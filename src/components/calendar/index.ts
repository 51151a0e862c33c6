import { define } from '../../element/define.js';
import { FluxCalendar } from './calendar.js';

define({
  'flux-calendar': FluxCalendar,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-calendar': FluxCalendar;
  }
}

export { FluxCalendar };
