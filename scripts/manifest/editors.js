/* Completion and hover text for HTML files. */
import { list, packageJson } from '../build/files.js';
import { defaultOf, spellings } from './custom-elements.js';

const iconNames = () => [...list('src/icons/heroicons/files', /\.ts$/).map((file) => file.slice(0, -3)), 'loading'];
const named = (names) => names?.map((name) => ({ name }));
const isFlag = ({ type }) => /^boolean( \| null)?$/.test(type);

export const vscodeData = (elements) => ({
  version: 1.1,
  valueSets: [{ name: 'flux-icons', values: named(iconNames()) }],
  tags: elements.map(({ tag, description, attributes }) => ({
    name: tag,
    description: { kind: 'markdown', value: description },
    attributes: attributes.flatMap(spellings).map((each) => ({
      name: each.name,
      description: { kind: 'markdown', value: each.description },
      values: named(each.values),
      // "v" is the editor's own name for an attribute that takes no value.
      valueSet: each.isIcon ? 'flux-icons' : isFlag(each) ? 'v' : undefined,
    })),
  })),
});

function webTypeOf(attribute) {
  if (attribute.isIcon) return { module: packageJson.name, name: 'IconName' };
  return isFlag(attribute) ? 'boolean' : attribute.values ? attribute.type : 'string';
}

const described = (items) => items.map(({ name, description }) => ({ name: name || 'default', description }));

export const webTypes = (elements) => ({
  name: packageJson.name,
  version: packageJson.version,
  'js-types-syntax': 'typescript',
  'description-markup': 'markdown',
  contributions: {
    html: {
      elements: elements.map((element) => ({
        name: element.tag,
        description: element.description,
        source: { module: packageJson.name, symbol: element.className },
        attributes: element.attributes.flatMap(spellings).map((each) => ({
          name: each.name,
          description: each.description,
          default: defaultOf(each)?.toString(),
          value: { type: webTypeOf(each), required: !isFlag(each) },
        })),
        slots: described(element.slots),
        js: { properties: described(element.properties), events: described(element.events) },
        css: { parts: described(element.parts), properties: described(element.tokens) },
      })),
    },
  },
});
