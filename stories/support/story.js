/* A story is plain HTML. Storybook, the reference pages and the tests all read its `markup`. */

function dedent(text) {
  const lines = text.replace(/^\n+|\s+$/g, '').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

const layouts = {
  row: 'display: flex; flex-wrap: wrap; align-items: center; gap: 0.75rem',
  column: 'display: grid; gap: 1.25rem; max-width: 24rem',
  wide: 'display: grid; gap: 1.25rem',
  none: '',
};

/** Options: `layout`, how the example's elements are arranged (`row`, `column`, `wide` or `none`); `note`, a caption. */
export function story(source, { layout = 'row', note } = {}) {
  const code = dedent(source);
  const markup = `<div style="${layouts[layout]}">${code}</div>`;
  return {
    code,
    note,
    markup,
    render: () => markup,
    parameters: { controls: { disable: true }, docs: { source: { code }, description: { story: note } } },
  };
}

/** A story whose controls set the attributes of its first element with the family's main tag. */
export function playground(source, options) {
  const plain = story(source, options);
  return {
    ...plain,
    parameters: { docs: plain.parameters.docs },
    render(args, { component }) {
      const template = Object.assign(document.createElement('template'), { innerHTML: plain.markup });
      const element = template.content.querySelector(component);
      for (const [name, value] of Object.entries(args)) {
        if (value === true) element.setAttribute(name, '');
        else if (value === false && /^(disabled|required|readonly|checked|multiple)$/.test(name))
          element.removeAttribute(name);
        else if (value !== undefined) element.setAttribute(name, value);
      }
      return template.innerHTML;
    },
  };
}
