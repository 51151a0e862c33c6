/* Turns the manifest into Storybook's controls and tables. */
import manifest from '../dist/custom-elements.json';
import { heroicons } from '../dist/icons/heroicons/index.js';

const declarations = new Map(
  manifest.modules.flatMap((module) => module.declarations).map((declaration) => [declaration.tagName, declaration]),
);

export const describe = (tag) => declarations.get(tag)?.description;

/** All the tags of the family that has this one. */
export const familyOf = (tag) =>
  manifest.modules
    .map(({ exports }) => exports.filter(({ kind }) => kind === 'custom-element-definition').map(({ name }) => name))
    .find((tags) => tags.includes(tag));

function controlFor(type) {
  const options = type === 'IconName' ? Object.keys(heroicons) : type.match(/(?<=')[\w-][\w -]*(?=')/g);
  if (options)
    return { control: { type: 'select' }, options: [...options, ...(type.includes('boolean') ? ['true'] : [])] };
  return { control: { type: ['boolean', 'number'].find((kind) => type.includes(kind)) ?? 'text' } };
}

const row = (category, { name, description, type, default: fallback }, more) => [
  category === 'attributes' ? name : `${category}:${name}`,
  {
    name: name || '(default)',
    description,
    control: false,
    table: { category, type: { summary: type?.text }, defaultValue: { summary: fallback } },
    ...more,
  },
];

export function argTypesOf(tag) {
  const { attributes, slots, events, cssParts, cssStates, cssProperties } = declarations.get(tag);
  const others = { slots, events, parts: cssParts, states: cssStates, 'custom properties': cssProperties };
  return Object.fromEntries([
    ...attributes
      .filter(({ name }) => !name.includes(':'))
      .map((each) => row('attributes', each, controlFor(each.type.text))),
    ...Object.entries(others).flatMap(([category, items]) => items.map((item) => row(category, item))),
  ]);
}
