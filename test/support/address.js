/* For tests of links that know the page's address. */
import { $$ } from './fixture.js';
import { settled } from './wait.js';

/** Puts the address back after each test. */
export function useAddress() {
  const start = location.href;
  afterEach(() => history.replaceState(null, '', start));
}

/** The ids of the links that are marked as current. */
export const current = () =>
  $$('[id]').flatMap((each) => (each.shadowRoot?.querySelector('[aria-current=page]') ? each.id : []));

export async function go(address) {
  history.pushState(null, '', address);
  await settled();
  return current();
}
