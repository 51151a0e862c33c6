/* The limit of our design: a shadow root, a shared sheet and a native control, with no library and no feature. */

function define(tag, css, fill) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  customElements.define(
    tag,
    class extends HTMLElement {
      static formAssociated = true;

      connectedCallback() {
        const root = this.attachShadow({ mode: 'open', delegatesFocus: true });
        root.adoptedStyleSheets = [sheet];
        root.append(...fill(this));
      }
    },
  );
}

function create(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

const box = 'height: 40px; border: 1px solid #ccc; border-radius: 8px';

if (globalThis.document) {
  define('bare-button', `:host { display: inline-flex; padding: 0 16px; ${box} } button { all: unset }`, () => [
    create('button', create('slot')),
  ]);
  define('bare-input', `:host, label { display: grid } input { ${box} }`, (host) => [
    create('label', host.getAttribute('label'), create('input')),
  ]);
}

export default {
  name: 'A bare element',
  button: (n) => `<bare-button>Button ${n}</bare-button>`,
  input: (n) => `<bare-input name="f${n}" label="Field ${n}"></bare-input>`,
};
