/* The switches of an example: dark, right to left, and a phone's width. A width needs a frame, for its media queries. */
import './stay.js';

const address = (path) => new URL(path, import.meta.url);

function createFrame({ title, story }) {
  const srcdoc = `<!doctype html><html lang="en" data-appearance="system"><title>Example</title>
    <script src="${address('../flux/flux.classic.js')}"></script><script src="${address('stay.js')}"></script>
    <style>body { margin: 0; font-family: Inter, system-ui, sans-serif; background: light-dark(#fff, #18181b) }
      body:not(:has(flux-main)) { padding: 1.5rem 1rem }</style><body>${story}`;
  return Object.assign(document.createElement('iframe'), { title: `Example: ${title}`, srcdoc });
}

function setUp(example) {
  const canvas = example.querySelector('.canvas');
  const story = canvas.querySelector('.story');
  const toggle = (name) => example.querySelector(`.tools [data-switch=${name}]`);
  let isDarkChosen = false;

  function apply() {
    if (!isDarkChosen) toggle('dark').checked = window.Flux.dark;
    const [dark, rtl, phone] = ['dark', 'rtl', 'phone'].map((name) => toggle(name).checked);
    const isFramed = phone || !story;
    if (isFramed && !canvas.querySelector(':scope > iframe')) canvas.append(createFrame(example.dataset));
    if (story) story.hidden = isFramed;
    canvas.classList.toggle('framed', isFramed);
    canvas.classList.toggle('phone', phone);
    for (const each of [canvas, canvas.querySelector(':scope > iframe')?.contentDocument?.body]) {
      if (!each) continue;
      each.style.colorScheme = dark ? 'dark' : 'light';
      each.dir = rtl ? 'rtl' : 'ltr';
    }
  }

  example.querySelector('.tools').addEventListener('change', ({ target }) => {
    isDarkChosen ||= target === toggle('dark');
    apply();
  });
  canvas.addEventListener('load', apply, true);
  new MutationObserver(apply).observe(document.documentElement, { attributeFilter: ['class'] });
  apply();
}

document.querySelectorAll('.example[data-title]').forEach(setUp);
