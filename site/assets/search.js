const palette = document.querySelector('#site-search');
const [input, list] = palette.children;
const mostShown = 30;
let index;

/** How well an entry answers the words of a query. With a word that it lacks, not at all. */
function score([title, place, , more], words) {
  const name = title.toLowerCase();
  const points = words.map((word) => {
    if (name === word) return 8;
    if (name.startsWith(word)) return 6;
    if (name.includes(word)) return 4;
    return place.toLowerCase().includes(word) ? 2 : +more.includes(word);
  });
  // An attribute's name is on many tags, and must not push the pages out.
  const penalty = place.startsWith('<') ? 2.5 : 0;
  return points.includes(0) ? -Infinity : points.reduce((sum, each) => sum + each, 0) - penalty;
}

function item([title, place, path]) {
  const element = document.createElement('flux-command-item');
  element.append(title, Object.assign(document.createElement('small'), { textContent: ` ${place}` }));
  element.addEventListener('click', () => location.assign(new URL(`../${path}`, import.meta.url)));
  return element;
}

async function search() {
  index ??= (await import('./search-index.js')).default;
  const words = input.value.toLowerCase().match(/[^\s<>]+/g) ?? [];
  const found = index
    .map((entry) => [entry, score(entry, words)])
    .filter(([, points]) => points > -Infinity)
    .sort((a, b) => b[1] - a[1]);
  list.replaceChildren(...found.slice(0, mostShown).map(([entry]) => item(entry)));
}

input.addEventListener('input', search);
palette.parentElement.addEventListener('toggle', ({ newState }) => newState === 'open' && search());
