/* What a template may write on each tag. The files in `types/` turn this into each framework's form. */
import { spellings } from './custom-elements.js';

/** An attribute also takes the text that its property would be read from. */
function written(item, { className }) {
  const property = item.property ?? (item.readonly === undefined ? undefined : item.name);
  const type = property ? `Flux.${className}['${property}']` : item.type;
  const extra = [
    /\bboolean\b/.test(item.type) && "'' | 'true' | 'false'",
    /\bnumber\b/.test(item.type) && '`${number}`',
    /^string\b(?!\[)/.test(item.type) && 'number',
    /\bstring\[\]/.test(item.type) && 'readonly (string | number)[]',
    /\bHTML\w*Element\b/.test(item.type) && 'string',
    item.isWords && 'true',
  ];
  return [type, ...extra.filter(Boolean)].join(' | ');
}

function props(element) {
  const settable = element.properties.filter(({ name, readonly }) => !readonly || name === 'form');
  const all = new Map();
  for (const item of [...element.attributes.flatMap(spellings), ...settable]) {
    const types = new Set([...(all.get(item.name)?.types ?? []), written(item, element)]);
    all.set(item.name, { description: item.description, types });
  }
  return [...all].map(
    ([name, { description, types }]) =>
      `      /** ${description} */\n      '${name}'?: ${[...types].join(' | ')} | null | undefined;`,
  );
}

const eventType = ({ name, type }) =>
  type ?? (name.endsWith('toggle') && !name.includes('-') ? 'ToggleEvent' : 'Event');

const entry = (element) => `  /** ${element.description.replaceAll('\n', ' ')} */
  '${element.tag}': {
    element: Flux.${element.className};
    props: {
${props(element).join('\n')}
    };
    events: {
${element.events.map((event) => `      /** ${event.description} */\n      '${event.name}': ${eventType(event)};`).join('\n')}
    };
  };`;

export const tagTypes = (elements) => `import type * as Flux from './index.js';

export interface Tags {
${elements.map(entry).join('\n')}
}
`;
