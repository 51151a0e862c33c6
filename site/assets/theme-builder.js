import { contrast } from './contrast.js';

const [form, frame, output, verdict] = ['theme', 'themed', 'theme-css', 'contrast'].map((id) =>
  document.getElementById(id),
);

/** What each starting point changes from the form's defaults. A select goes by its option's words. */
const presets = {
  Indigo: {},
  Sharp: {
    accent: '#0f172b',
    darkAccent: '#7bf1a8',
    grey: 'Slate',
    font: 'Monospace',
    shadow: 'None',
    radius: 0,
    density: 0.8,
  },
  Soft: {
    accent: '#007a55',
    darkAccent: '#5ee9b5',
    grey: 'Stone',
    font: 'Rounded',
    shadow: 'Soft',
    radius: 1,
    density: 1.1,
  },
  Loud: { accent: '#d0007a', darkAccent: '#ff7ac6', font: 'Serif', shadow: 'Hard', radius: 0.25 },
};

function cssOf({ accent, onAccent, darkAccent, onDarkAccent, grey, font, shadow, radius, density }) {
  const tokens = {
    'color-accent': `light-dark(${accent}, ${darkAccent})`,
    'color-accent-content': `light-dark(${accent}, ${darkAccent})`,
    'color-accent-foreground': `light-dark(${onAccent}, ${onDarkAccent})`,
    'flux-radius': `${radius}rem`,
    'flux-density': density,
    'flux-font': font,
    'flux-shadow': shadow,
  };
  for (const [shade, color] of Object.entries(JSON.parse(grey || '{}'))) tokens[`color-zinc-${shade}`] = color;
  const lines = Object.entries(tokens).flatMap(([name, value]) => (value ? `  --${name}: ${value};` : []));
  return `:root {\n${lines.join('\n')}\n}`;
}

function judge({ accent, onAccent, darkAccent, onDarkAccent }) {
  const weak = [
    ['text on the accent', onAccent, accent],
    ['the accent on a light page', accent, '#ffffff'],
    ['text on the dark accent', onDarkAccent, darkAccent],
    ['the dark accent on a dark page', darkAccent, '#27272a'],
  ].flatMap(([what, ...pair]) => {
    const ratio = contrast(...pair);
    return ratio < 4.5 ? `${what} has ${(Math.floor(ratio * 10) / 10).toFixed(1)}` : [];
  });
  Object.assign(
    verdict,
    weak.length
      ? {
          variant: 'warning',
          icon: 'exclamation-triangle',
          heading: 'Weak contrast',
          text: `Text needs 4.5, and ${weak.join(', and ')}.`,
        }
      : { variant: 'success', icon: 'check-circle', heading: 'The contrast meets WCAG AA', text: '' },
  );
}

function update() {
  // A colour that is half typed leaves the theme as it was.
  if ([...form.querySelectorAll('flux-color-picker')].some(({ value }) => !/^#[\da-f]{6}$/i.test(value))) return;
  const values = Object.fromEntries(new FormData(form));
  output.textContent = cssOf(values);
  judge(values);

  const page = frame.contentDocument;
  const style =
    page.querySelector('#theme') ?? page.head?.appendChild(Object.assign(page.createElement('style'), { id: 'theme' }));
  if (style) style.textContent = output.textContent;
}

document.querySelector('#presets').addEventListener('click', ({ target }) => {
  if (!presets[target.value]) return;
  form.reset();
  for (const [name, value] of Object.entries(presets[target.value])) {
    const control = form.elements[name];
    control.value = [...(control.options ?? [])].find(({ text }) => text === value)?.value ?? value;
  }
  update();
});
form.addEventListener('input', update);
form.addEventListener('submit', (event) => event.preventDefault());
frame.addEventListener('load', update);
update();
