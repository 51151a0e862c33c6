import './examples.js';
import './search.js';

document.querySelector('#appearance').addEventListener('click', () => (window.Flux.dark = !window.Flux.dark));

// The sidebar is long, and should show where the reader is.
const sidebar = document.querySelector('body > flux-sidebar');
const current = sidebar.querySelector('[current=true]');
if (current?.checkVisibility()) sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
