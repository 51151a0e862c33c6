/* Vitest fails the run on an exception that nothing catches, so this finds each feature that a test DOM lacks. */
import 'flux-elements';
import { expect, test, vi } from 'vitest';
import stories from './.cache/stories.json';

for (const { name, markup } of stories) {
  test(`${name} renders`, async () => {
    const errors = vi.spyOn(console, 'error');
    document.body.innerHTML = markup;
    const ours = [...document.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('flux-'));
    await vi.dynamicImportSettled();
    await Promise.all(ours.map((element) => element.updateComplete));
    expect(ours.filter((element) => !element.constructor.version)).toEqual([]);
    document.body.replaceChildren();
    expect(errors).not.toHaveBeenCalled();
    errors.mockRestore();
  });
}
