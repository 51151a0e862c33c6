/* Templates that escape what is put in them, unless that is itself a template. */

class Markup {
  constructor(text) {
    this.text = text;
  }

  toString() {
    return this.text;
  }
}

export const raw = (text) => new Markup(text);

const escape = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function print(value) {
  if (Array.isArray(value)) return value.map(print).join('');
  if (value == null || value === false) return '';
  return value instanceof Markup ? value.text : escape(value);
}

export const markup = (strings, ...values) => raw(strings.map((text, at) => text + print(values[at])).join(''));
