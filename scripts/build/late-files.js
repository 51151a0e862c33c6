/*
 * A script's late files import each other. Left to the browser, that has two faults: it learns of each layer of files
 * only from the one before, and Chromium never asks again for a file that failed, which leaves all that import it broken.
 * So they go through a loader in the script, which asks for all the files of one need at once, and for a failed one
 * under a new address.
 */
import MagicString from 'magic-string';
import { nameOf } from './entry-exports.js';

/** Runs in the page. A file is named by its place in `files`. */
function createLoader(files, base) {
  const [attempts, failures] = [[], []];
  return function load(place, needed = []) {
    // A failure is reported by the file that imports the one that failed.
    for (const each of needed) load(each).catch(() => {});
    const address = new URL(files[place] + (failures[place] ? `?retry=${failures[place]}` : ''), base);
    return (attempts[place] ??= import(address.href).catch((cause) => {
      attempts[place] = undefined;
      failures[place] = (failures[place] ?? 0) + 1;
      throw new Error(`Could not load ${files[place]}.`, { cause });
    }));
  };
}

/** A Rolldown plugin. It comes after `shareEntryExports`, with the same `key`. */
export function loadLateFiles(key) {
  const shared = `globalThis[Symbol.for(${JSON.stringify(`${key}.load`)})]`;
  return {
    name: 'load-late-files',
    renderChunk(source, chunk, _options, { chunks }) {
      const files = Object.keys(chunks)
        .filter((file) => !chunks[file].isEntry)
        .sort();
      if (!files.length) return null;
      const placeOf = (path) => files.indexOf(path.replace('./', ''));
      const code = new MagicString(source);

      function neededBy(file) {
        const needed = new Set(chunks[file].imports);
        for (const each of needed) chunks[each]?.imports.forEach((next) => needed.add(next));
        if (needed.has(file)) throw new Error(`${file} imports itself through other files, and would never load.`);
        return [...needed]
          .map(placeOf)
          .filter((place) => place >= 0)
          .sort((a, b) => a - b);
      }

      for (const { 0: call, 1: path, index } of source.matchAll(/import\("(\.\/[^"/]+)"\)/g)) {
        const place = placeOf(path);
        if (place >= 0) code.overwrite(index, index + call.length, `loadLate(${place}, [${neededBy(files[place])}])`);
      }
      for (const node of this.parse(source).body.filter((each) => each.source && placeOf(each.source.value) >= 0)) {
        if (chunk.isEntry) throw new Error(`${chunk.fileName} would wait for ${node.source.value} before it runs.`);
        if (node.type !== 'ImportDeclaration') throw new Error(`${chunk.fileName} exports from a late file.`);
        const bindings = node.specifiers.map(({ imported, local }) => `"${nameOf(imported)}": ${local.name}`);
        code.overwrite(node.start, node.end, `const { ${bindings} } = await loadLate(${placeOf(node.source.value)});`);
      }

      const paths = JSON.stringify(files.map((file) => `./${file}`));
      if (chunk.isEntry) code.prepend(`const loadLate = (${shared} ??= (${createLoader})(${paths}, import.meta.url));`);
      else if (code.hasChanged()) code.prepend(`const loadLate = ${shared};`);
      return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
    },
  };
}
