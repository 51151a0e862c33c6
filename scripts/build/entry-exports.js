/*
 * A script's late files need some of what is in the script itself, such as Lit. A bundler has the script export that,
 * and has them import it by its file name. But a page may load it as `flux.js?v=2`, and the import would then run a
 * second copy. So the script leaves these bindings on `globalThis`, where the late files find them. It then stays one
 * request, and exports only what is public.
 */
import { dirname, resolve } from 'node:path';
import MagicString from 'magic-string';

/** The name in an import or an export, which may be written as a string. */
export const nameOf = (node) => node.name ?? node.value;
const pairs = (entries) => entries.map(([key, value]) => `${JSON.stringify(key)}: ${value}`).join(', ');

/** A Rolldown plugin. `key` must differ between builds, whose bindings do. */
export function shareEntryExports(key) {
  const store = `globalThis[Symbol.for(${JSON.stringify(key)})]`;

  function rewriteEntry(code, statements, publicNames) {
    const list = statements.find((node) => node.type === 'ExportNamedDeclaration' && !node.declaration);
    if (!list) return;
    const all = list.specifiers.map(({ exported, local }) => [nameOf(exported), local.name]);
    const kept = all.filter(([name]) => publicNames.includes(name)).map(([name, local]) => `${local} as ${name}`);
    code.overwrite(list.start, list.end, `${store} ??= { ${pairs(all)} };\nexport { ${kept.join(', ')} };`);
  }

  function rewriteLateFile(code, statements, entryFile) {
    for (const node of statements.filter(({ source }) => source?.value === `./${entryFile}`)) {
      if (node.type !== 'ImportDeclaration') throw new Error(`A late file exports from ${entryFile}.`);
      const bindings = node.specifiers.map(({ imported, local }) => [nameOf(imported), local.name]);
      code.overwrite(node.start, node.end, `const { ${pairs(bindings)} } = ${store};`);
    }
  }

  return {
    name: 'share-entry-exports',
    renderChunk(source, chunk, _options, { chunks }) {
      const entry = Object.values(chunks).find(({ isEntry }) => isEntry);
      if (Object.keys(chunks).length === 1) return null;
      const code = new MagicString(source);
      const statements = this.parse(source).body;
      if (chunk.isEntry) rewriteEntry(code, statements, publicNamesOf(this, entry.facadeModuleId));
      else rewriteLateFile(code, statements, entry.fileName);

      // A module that is both in the script and asked for late is here already.
      for (const { 0: call, index } of source.matchAll(/import\("\.\/(.+?)"\)/g)) {
        if (call.includes(`/${entry.fileName}"`))
          code.overwrite(index, index + call.length, `Promise.resolve(${store})`);
      }
      return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
    },
  };
}

/** What a module exports, through each `export *`. */
function publicNamesOf(context, id) {
  const { code, importedIds } = context.getModuleInfo(id);
  return context.parse(code).body.flatMap((node) => {
    if (node.type === 'ExportAllDeclaration') {
      const path = resolve(dirname(id), node.source.value);
      return publicNamesOf(
        context,
        importedIds.find((each) => resolve(each) === path),
      );
    }
    if (node.type !== 'ExportNamedDeclaration') return [];
    const declared = node.declaration?.declarations ?? (node.declaration ? [node.declaration] : []);
    return [...declared.map(({ id }) => id.name), ...node.specifiers.map(({ exported }) => nameOf(exported))];
  });
}
