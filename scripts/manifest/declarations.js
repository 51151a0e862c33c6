/*
 * Writes the `.d.ts` files, with only what users may rely on. TypeScript cannot declare the class that a mixin returns,
 * so `classes.d.ts` declares each element flat, with the public members of its bases and mixins.
 */
import { posix } from 'node:path';
import ts from 'typescript';
import { fromRoot, packageJson, write } from '../build/files.js';
import { sourceProgram } from './program.js';

const bases = `import { LitElement, type CSSResult, type CSSResultGroup } from 'lit';
import type { Variant } from './element/keywords.js';

declare class FluxElement extends LitElement {
  /** The version of the package that the class comes from. */
  static version: string;
  static styles: CSSResultGroup;
}

declare class StaticElement extends HTMLElement {
  /** The version of the package that the class comes from. */
  static version: string;
  static styles: readonly CSSResult[];
  static get observedAttributes(): string[];
  connectedCallback(): void;
  attributeChangedCallback(name: string, old: string | null, value: string | null): void;
}
`;

const comment = (text) => `/** ${text.replaceAll('\n', ' ')} */`;

const classDeclaration = ({
  className,
  namedClasses: [baseName],
  description,
  properties,
  methods,
}) => `${comment(description)}
export declare class ${className} extends ${baseName} {
${[...properties, ...methods].map((each) => `  ${comment(each.description)}\n  ${each.declaration}`).join('\n')}
}
`;

function emitted(module) {
  const program = sourceProgram();
  let text;
  const file = program.getSourceFile(fromRoot('src', module.replace(/js$/, 'ts')));
  const { diagnostics } = program.emit(file, (_, contents) => (text = contents), undefined, true);
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return text;
}

/** Declares the package's entries, and each module that they lead to. */
export function emitDeclarations(elements) {
  const declarationOf = (module) => {
    if (module === 'classes.js') return [bases, ...elements.map(classDeclaration), 'export {};\n'].join('\n');
    const names = elements.filter((each) => each.module === module).map(({ className }) => className);
    return names.length ? `export { ${names} } from '../../classes.js';\n` : emitted(module);
  };

  const modules = new Set(
    Object.values(packageJson.exports).flatMap((file) => /^\.\/dist\/(.+\.js)$/.exec(file)?.[1] ?? []),
  );
  for (const module of modules) {
    const text = declarationOf(module);
    write(`dist/${module.replace(/js$/, 'd.ts')}`, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) modules.add(posix.join(posix.dirname(module), fileName));
    }
  }
}
