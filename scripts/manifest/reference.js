/* The reference pages and `llms.txt`. The examples are the stories. */
import { keys } from '../../stories/support/keys.js';
import { list, packageJson, read } from '../build/files.js';
import { defaultOf } from './custom-elements.js';
import { firstSentence, storiesOf, summary } from './stories.js';

const notice = '<!-- Made by `npm run docs` from the doc comments and the stories. -->';
const code = (text) => (text === undefined ? '' : `\`${text}\``);

function table(columns, items, row) {
  if (!items.length) return [];
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
  return [[columns, columns.map(() => '---'), ...items.map(row)].map(line).join('\n')];
}

function takes({ isIcon, values, type }) {
  if (isIcon) return 'an icon';
  if (values?.includes('fuchsia')) return 'a colour';
  const plain = type.includes('boolean') ? 'flag' : type.includes('number') ? 'number' : 'text';
  return values ? [...(plain === 'flag' ? [plain] : []), ...values.map(code)].join(', ') : plain;
}

const named = (title, items, label = code) =>
  table([title, 'Description'], items, ({ name, description }) => [name ? label(name) : '(default)', description]);

export const tagSection = (element) => [
  `## \`<${element.tag}>\``,
  `${element.description} Class: \`${element.className}\`.`,
  ...table(['Attribute', 'Property', 'Takes', 'Default', 'Description'], element.attributes, (each) => [
    code(each.alias ?? each.name),
    code(each.property),
    takes(each),
    code(defaultOf(each)),
    each.description,
  ]),
  ...table(
    ['Member', 'Description'],
    [...element.properties.filter((each) => !each.attribute), ...element.methods],
    (each) => [
      code(each.name + (each.signature ?? `: ${each.type}`)) + (each.readonly ? ' (read-only)' : ''),
      each.description,
    ],
  ),
  ...named('Slot', element.slots),
  ...named('Event', element.events),
  ...named('Part', element.parts),
  ...named('State', element.states, (name) => code(`:state(${name})`)),
  ...named('Custom property', element.tokens),
];

const examples = async (family) =>
  (await storiesOf(family)).stories
    .filter((story) => story.code.split('\n').length <= 40)
    .flatMap((story) => [
      `### ${story.title}`,
      ...(story.note ? [story.note] : []),
      `\`\`\`html\n${story.code}\n\`\`\``,
    ]);

/** A family's keys, as blocks of Markdown. */
export const keysSection = (family) =>
  keys[family] ? ['## Keys', ...table(['Keys', 'What they do'], Object.entries(keys[family]), (cells) => cells)] : [];

const page = (blocks) => `${blocks.join('\n\n')}\n`;

const familyPage = async ({ name, tags }) =>
  page([
    notice,
    `# ${name[0].toUpperCase()}${name.slice(1)}`,
    `\`import '${packageJson.name}/${name}';\` registers ${tags.map(({ tag }) => `[\`${tag}\`](#${tag})`).join(', ')}.`,
    '## Examples',
    ...(await examples(name)),
    ...keysSection(name),
    ...tags.flatMap(tagSection),
  ]);

const indexPage = (families) =>
  page([
    notice,
    '# Reference',
    'An attribute with a colon also has a spelling with a hyphen: `icon:trailing` and `icon-trailing`. ' +
      '[Patterns](../patterns.md) explains flags, colours and icons.',
    ...table(['Family', 'What it is'], families, (family) => [`[${family.name}](${family.name}.md)`, summary(family)]),
  ]);

function compactTag({ tag, description, attributes, slots, events }) {
  const attribute = (each) => {
    const value = takes(each).replaceAll('`', '').replaceAll(', ', '|').replace(/^an? /, '');
    return (each.alias ?? each.name) + (value === 'flag' ? '' : `=${value}`);
  };
  const lists = {
    Attributes: attributes.map(attribute),
    Slots: slots.map(({ name }) => name || '(default)'),
    Events: events.map(({ name }) => name),
  };
  const parts = Object.entries(lists).flatMap(([title, names]) =>
    names.length ? `${title}: ${names.join(', ')}.` : [],
  );
  return [`- \`<${tag}>\`: ${description.replace(/\s+/g, ' ')}`, ...parts].join(' ');
}

function guideLink(file) {
  const [title, opening] = read(`docs/${file}`).split('\n\n');
  return `- [${title.slice(2)}](docs/${file}): ${firstSentence(opening.replaceAll('\n', ' '))}`;
}

const llms = (families) =>
  page([
    `# ${packageJson.name}`,
    `> ${packageJson.description}`,
    `Load \`dist/cdn/flux.js\` with a module script, or \`import '${packageJson.name}'\`. No stylesheet is needed. ` +
      'Always write closing tags: HTML does not close `<flux-input />`. Put classes on the tags themselves. ' +
      'Controls work in a plain `<form>` and fire `input` and `change` as native ones do. ' +
      'An icon is the name of a Heroicon, and a colour is the name of a Tailwind hue. The tags:',
    families.flatMap(({ tags }) => tags.map(compactTag)).join('\n'),
    '## Guides',
    list('docs', /^[^/]+\.md$/)
      .map(guideLink)
      .join('\n'),
    '## Reference',
    families.map((family) => `- [${family.name}](docs/reference/${family.name}.md): ${summary(family)}`).join('\n'),
  ]);

/** The text of each page, by its path. */
export async function referencePages(families) {
  const pages = { 'docs/reference/README.md': indexPage(families), 'llms.txt': llms(families) };
  for (const family of families) pages[`docs/reference/${family.name}.md`] = await familyPage(family);
  return pages;
}
