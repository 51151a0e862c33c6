/* The date and time controls, and a board whose cards the framework renders. */
import { describe, it } from 'node:test';
import { checkBoard } from '../support/board.js';
import { checkBindings } from '../support/date-bindings.js';
import { useSite } from '../support/page.js';

describe('a planner', () => {
  const site = useSite("<script>window.litIssuedWarnings = new Set(['dev-mode']);</script>");
  const show = (name) =>
    site.show(
      `<main id="app"></main><script type="module" src="/test/frameworks/.cache/apps/${name}-planner.js"></script>`,
    );

  for (const name of ['react', 'vue', 'svelte', 'angular']) {
    it(`in ${name} binds a day, days, a range, a time and a datetime both ways`, async () => {
      await show(name);
      await checkBindings(site.page);
    });
  }

  for (const name of ['react', 'vue']) {
    it(`in ${name} cancels the move of a card and moves its own data`, async () => {
      await show(name);
      await checkBoard(site.page);
    });
  }
});
