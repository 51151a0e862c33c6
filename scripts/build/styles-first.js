import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import MagicString from 'magic-string';

/** Our own modules that load along with `entry`. */
function modulesOf(context, entry) {
  const modules = new Set([entry]);
  for (const id of modules) {
    for (const { source } of context.parse(readFileSync(id, 'utf8')).body) {
      if (source?.value.startsWith('.')) modules.add(resolve(dirname(id), source.value));
    }
  }
  return [...modules];
}

/**
 * A Rolldown plugin that puts a script's styles together, ahead of its code. Gzip looks back only 32 kB for a repeat,
 * so styles that are spread among the code take a third more bytes.
 */
export const stylesFirst = {
  name: 'styles-first',
  transform(source, id) {
    if (!this.getModuleInfo(id)?.isEntry) return null;
    const styles = modulesOf(this, id).filter((each) => each.endsWith('.css.js'));
    const imports = styles.sort().map((each) => `import ${JSON.stringify(each)};`);
    const code = new MagicString(source).prepend(imports.join(''));
    return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
  },
};
