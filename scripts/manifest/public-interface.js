/* Every name that a release has promised to keep. A line of the list is `subject kind: names`. */
import { packageJson, read } from '../build/files.js';
import { spellings } from './custom-elements.js';
import { readExports } from './read.js';

export const listFile = 'test/package/public-interface.txt';

const names = (items) => items.map(({ name }) => name || '(default)');

function linesOf({ tag, className, attributes, properties, methods, slots, parts, events, states, tokens }) {
  const values = attributes.flatMap(({ name, values = [] }) =>
    values.map((value) => `${name}=${value.replace(' ', '+')}`),
  );
  const kinds = { properties, methods, slots, parts, events, states, tokens };
  return [
    [`${tag} class`, [className]],
    [`${tag} attributes`, names(attributes.flatMap(spellings))],
    [`${tag} values`, values],
    ...Object.entries(kinds).map(([kind, items]) => [`${tag} ${kind}`, names(items)]),
  ];
}

function exportLines() {
  const entries = Object.entries(packageJson.exports).map(([entry, target]) => [entry, target.default ?? target]);
  const modules = entries.flatMap(([entry, file]) => {
    const source = file.match(/^\.\/dist\/([^*]+)\.js$/)?.[1];
    return source ? [[`${entry} exports`, readExports(`${source}.ts`)]] : [];
  });
  return [['package entries', entries.map(([entry]) => entry)], ...modules];
}

/** The interface as it is now: names by `subject kind`. */
export const currentInterface = (families) =>
  new Map([...exportLines(), ...families.flatMap(({ tags }) => tags.flatMap(linesOf))].filter(([, all]) => all.length));

export const listedInterface = () =>
  new Map(
    read(listFile)
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(': '))
      .map(([key, all]) => [key, all.split(' ')]),
  );

/** What `wanted` has and `other` lacks. */
export const missingFrom = (other, wanted) =>
  [...wanted].flatMap(([key, all]) =>
    all.filter((name) => !other.get(key)?.includes(name)).map((name) => `${key}: ${name}`),
  );

/** The list with what is new added. Nothing is ever taken out. */
export function extendedList(current) {
  const listed = listedInterface();
  const keys = [...new Set([...listed.keys(), ...current.keys()])].sort();
  const merged = (key) => [...new Set([...(listed.get(key) ?? []), ...(current.get(key) ?? [])])].sort();
  return keys.map((key) => `${key}: ${merged(key).join(' ')}\n`).join('');
}
