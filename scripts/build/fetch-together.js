import MagicString from 'magic-string';

/**
 * A Rolldown plugin for the autoloader. A family's file imports others, which import more, and a browser would learn
 * of each layer only from the one before. So the script asks for all of a family's files at once.
 */
export const fetchTogether = {
  name: 'fetch-together',
  renderChunk(source, chunk, _options, { chunks }) {
    if (!chunk.isEntry) return null;
    const shared = [];
    const placeOf = (file) => (shared.includes(file) ? shared.indexOf(file) : shared.push(file) - 1);
    const code = new MagicString(source);

    for (const { 0: call, 1: file, index } of source.matchAll(/import\("\.\/([^"/]+)"\)/g)) {
      const needed = new Set(chunks[file].imports);
      for (const each of needed) chunks[each]?.imports.forEach((next) => needed.add(next));
      const places = [...needed].filter((each) => chunks[each] && each !== chunk.fileName).map(placeOf);
      if (places.length) code.overwrite(index, index + call.length, `(fetchShared([${places}]), ${call})`);
    }
    // A failure is reported by the import of the family itself.
    code.prepend(`const fetchShared = (places) => {
      const files = ${JSON.stringify(shared.map((file) => `./${file}`))};
      for (const place of places) import(files[place]).catch(() => {});
    };`);
    return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
  },
};
