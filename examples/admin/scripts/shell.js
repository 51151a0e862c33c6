/* global Flux */
import { appearance } from '/dist/cdn/flux.js';

for (const choice of document.querySelectorAll('[data-appearance-choice]')) {
  choice.value = appearance.value;
  choice.addEventListener('change', () => (appearance.value = choice.value));
  appearance.addEventListener('change', () => (choice.value = appearance.value));
}

document.querySelector('flux-command').addEventListener('click', ({ target }) => {
  if (!target.matches('flux-command-item')) return;
  if (target.id === 'switch-appearance') Flux.dark = !Flux.dark;
  else location.assign(target.dataset.href);
});
