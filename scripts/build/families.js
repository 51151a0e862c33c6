/* A family is its folder. Every list of families in the source is written from the folders. */
import { list, read, write } from './files.js';

/** Each family's name, and the `tag`, `className` and `file` of each element that its `index.ts` registers. */
export const families = () =>
  list('src/components', /^[^/]+\/index\.ts$/).map((path) => {
    const source = read(`src/components/${path}`);
    const elements = [...source.matchAll(/'(flux-[\w-]+)': (\w+)(?=,|\s*\}\))/g)].map(([, tag, className]) => {
      const file = source.match(RegExp(`import \\{[^}]*\\b${className}\\b[^}]*\\} from '\\./(.+)'`))?.[1];
      if (!file) throw new Error(`src/components/${path} registers ${className}, which is not from its folder.`);
      return { tag, className, file };
    });
    return { name: path.split('/')[0], elements };
  });

/** The entries of `exports` in package.json that belong to families. */
export const familyExports = () =>
  Object.fromEntries(families().map(({ name }) => [`./${name}`, `./dist/components/${name}/index.js`]));

/** The tags whose class has `withFormValue` among its bases and mixins, however far down. */
export function controlTags() {
  const declarations =
    /(?:function (\w+)<T extends(?:(?!\nexport )[^])*?class \w+|class (\w+)(?:<[^{]*?>)?)\s+extends ([^{]+)\{/g;
  const bases = new Map();
  for (const path of list('src', /^(forms|patterns|components)\/.*\.ts$/)) {
    for (const [, mixin, name, base] of read(`src/${path}`).matchAll(declarations)) {
      bases.set(mixin ?? name, base.match(/\w+/g));
    }
  }
  const isControl = (name) => name === 'withFormValue' || !!bases.get(name)?.some(isControl);
  return families().flatMap(({ elements }) =>
    elements.flatMap(({ tag, className }) => (isControl(className) ? tag : [])),
  );
}

export function generateFamilyLists() {
  const all = families();
  const generate = (path, lines) => write(path, `// Written by the build from src/components.\n${lines.join('\n')}\n`);

  generate(
    'src/families.ts',
    all.map(({ name }) => `export * from './components/${name}/index.js';`),
  );
  generate(
    'src/classes.ts',
    all.flatMap(({ name, elements }) =>
      elements.map(({ className, file }) => `export { ${className} } from './components/${name}/${file}';`),
    ),
  );
  generate('src/adapters/htmx/control-tags.ts', [`export const controlTags = ${JSON.stringify(controlTags())};`]);
  generate('src/cdn/family-table.ts', [
    'export const familyTable: [names: string[], importFamily: () => Promise<unknown>][] = [',
    ...all.map(({ name, elements }) => {
      const names = JSON.stringify(elements.map(({ tag }) => tag.slice('flux-'.length)));
      return `  [${names}, () => import('../components/${name}/index.js')],`;
    }),
    '];',
  ]);
}
