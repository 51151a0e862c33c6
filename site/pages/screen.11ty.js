import { screens } from '../data/screens.js';
import { markup, raw } from '../parts/html.js';
import { head } from '../parts/layout.js';

export const data = {
  names: screens.map(({ name }) => name),
  pagination: { data: 'names', size: 1, alias: 'screen' },
  permalink: ({ screen }) => `screens/${screen}.html`,
};

export function render({ screen }) {
  const { title, code } = screens.find(({ name }) => name === screen);
  return String(markup`<!doctype html>
<html lang="en" data-appearance="system">
<head>${head(`screens/${screen}.html`, title)}<script src="../assets/stay.js"></script></head>
<body>${raw(code)}</body>
</html>`);
}
