import { eventually } from './page.js';

/** Moves cards on a board whose app cancels each `move`, and prints its own data in `#columns`. */
export async function checkBoard(page) {
  const shown = () =>
    page
      .locator('flux-kanban-column')
      .evaluateAll((columns) =>
        Object.fromEntries(
          columns.map((each) => [
            each.name,
            [...each.querySelectorAll('flux-kanban-card')].map(({ heading }) => heading),
          ]),
        ),
      );
  const agree = (expected) =>
    eventually(async () => [JSON.parse(await page.textContent('#columns')), await shown()], [expected, expected]);
  const handle = (card) => page.getByRole('button', { name: `Move ${card}` });

  await page.locator('flux-kanban').getByRole('status').waitFor({ state: 'attached' });
  for (const [arrow, expected] of [
    ['ArrowDown', { todo: ['Weigh', 'Pack', 'Label'], done: ['Pay'] }],
    ['ArrowRight', { todo: ['Weigh', 'Label'], done: ['Pay', 'Pack'] }],
  ]) {
    for (const key of ['Space', arrow, 'Space']) await handle('Pack').press(key);
    await agree(expected);
    await handle('Pack').and(page.locator(':focus')).waitFor();
  }
  const card = (heading) => page.locator(`flux-kanban-card[heading=${heading}]`);
  await card('Label').dragTo(card('Pay'), { targetPosition: { x: 30, y: 4 } });
  await agree({ todo: ['Weigh'], done: ['Label', 'Pay', 'Pack'] });
}
