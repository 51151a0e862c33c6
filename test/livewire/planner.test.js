/* The date and time controls, a chart, and a board whose cards the server renders. */
import { after, before, describe, it } from 'node:test';
import { checkBoard } from '../support/board.js';
import { checkBindings } from '../support/date-bindings.js';
import { eventually, usePage } from '../support/page.js';
import { serveLaravel } from './server.js';

for (const version of ['3', '4']) {
  describe(`a planner in Livewire ${version}`, () => {
    const context = usePage();
    let server;
    before(async () => (server = await serveLaravel(version)));
    after(() => server.close());

    async function open() {
      await context.page.goto(`${server.url}/planner`);
      await context.page.waitForFunction(() => window.Livewire?.initialRenderIsFinished);
      return context.page;
    }

    it('binds a day, days, a range, a time and a datetime both ways, and the rows of a chart', async () => {
      const page = await open();
      const sold = () => page.locator('flux-chart td').allTextContents();
      await eventually(sold, ['1', '2.5']);
      await checkBindings(page);
      await eventually(sold, ['1', '2.5', '4']);
    });

    it('keeps the icon beside the words in what a state of Livewire shows', async () => {
      const page = await open();
      await page.evaluate(() => dispatchEvent(new Event('offline')));
      const displays = () => page.locator('#states > *').evaluateAll((all) => all.map(({ style }) => style.display));
      await eventually(displays, ['inline-flex', 'inline-flex', 'flex', 'inline-block']);
    });

    it('cancels the move of a card and moves its own data', async () => checkBoard(await open()));
  });
}
