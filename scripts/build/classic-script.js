import MagicString from 'magic-string';

/**
 * A Rolldown plugin that makes a classic script of a finished bundle, with the same late files. A classic script from
 * another host would look for those beside the page, so each address is made whole.
 */
export const asClassicScript = {
  name: 'as-classic-script',
  transform(source, id) {
    if (id.startsWith('\0')) return null;
    const code = new MagicString(source);
    for (const node of this.parse(source).body) {
      if (node.type === 'ImportDeclaration') throw new Error(`A classic script cannot import ${node.source.value}.`);
      if (node.type === 'ExportNamedDeclaration') code.remove(node.start, node.end);
    }
    code.replaceAll(/import\((["'`]\.\/[^"'`]+["'`])\)/g, 'import(new URL($1, scriptAddress).href)');
    code.replaceAll('import.meta.url', 'scriptAddress');
    code.prepend('"use strict"; const scriptAddress = globalThis.document?.currentScript?.src;');
    return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
  },
};
