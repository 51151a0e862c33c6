/* The Custom Elements Manifest: https://github.com/webcomponents/custom-elements-manifest */

const typed = ({ name, description, type }) => ({ name, description, type: { text: type ?? 'Event' } });

export const defaultOf = ({ fallback }) => ([undefined, null, '', false, -1].includes(fallback) ? undefined : fallback);

/** An attribute under each of its spellings. */
export const spellings = (attribute) => [
  attribute,
  ...(attribute.alias ? [{ ...attribute, name: attribute.alias }] : []),
];

const declaration = (element) => ({
  kind: 'class',
  customElement: true,
  name: element.className,
  tagName: element.tag,
  description: element.description,
  attributes: element.attributes
    .flatMap(spellings)
    .map((each) => ({ ...typed(each), fieldName: each.property, default: JSON.stringify(defaultOf(each)) })),
  members: [
    ...element.properties.map((each) => ({
      kind: 'field',
      ...typed(each),
      attribute: each.attribute,
      reflects: each.attribute && true,
      readonly: each.readonly || undefined,
    })),
    ...element.methods.map(({ name, description }) => ({ kind: 'method', name, description })),
  ],
  events: element.events.map(typed),
  slots: element.slots,
  cssParts: element.parts,
  cssStates: element.states,
  cssProperties: element.tokens,
});

const reference = ({ className, module }) => ({ name: className, module: `dist/${module}` });
const jsExport = (element) => ({ kind: 'js', name: element.className, declaration: reference(element) });

export const customElements = (families) => ({
  schemaVersion: '2.1.0',
  modules: families.flatMap(({ name, tags }) => [
    ...tags.map((element) => ({
      kind: 'javascript-module',
      path: `dist/${element.module}`,
      declarations: [declaration(element)],
      exports: [jsExport(element)],
    })),
    {
      kind: 'javascript-module',
      path: `dist/components/${name}/index.js`,
      declarations: [],
      exports: tags.flatMap((element) => [
        jsExport(element),
        { kind: 'custom-element-definition', name: element.tag, declaration: reference(element) },
      ]),
    },
  ]),
});
