/* The script of the Composer package. It runs in the head, after `flux.classic.js` and before Livewire. */
import { listen } from '../../../dom/listen.js';
import { Sheet } from '../../../dom/sheet.js';
import { adaptLivewire } from '../connect.js';
import { addFluxMagic } from './alpine.js';
import { api } from './api.js';
import { showErrors } from './errors.js';
import { sendWaitingNotices, watchToasts } from './notices.js';
import { applySettings, keepAppearance } from './settings.js';
import styles from './script.css';

interface Morph {
  el: Element;
  toEl: Element;
}

interface Page {
  Livewire: { hook(name: string, callback: (morph: Morph) => void): void };
}

/** `:show` says how a modal starts. A later render leaves it as it is. */
function keepShow({ el, toEl }: Morph): void {
  if (el.localName !== 'flux-modal') return;
  const shown = el.getAttribute('show');
  if (shown === null) toEl.removeAttribute('show');
  else toEl.setAttribute('show', shown);
}

new Sheet(styles.cssText).addTo(document);
adaptLivewire(showErrors);
keepAppearance();
applySettings();
watchToasts();

listen<CustomEvent>({
  'flux:icons': ({ detail }) => api.registerIcons(detail),
  'alpine:init': addFluxMagic,
  'livewire:init': () => (window as unknown as Page).Livewire.hook('morph.updating', keepShow),
  DOMContentLoaded: sendWaitingNotices,
  'livewire:navigated'() {
    applySettings();
    sendWaitingNotices();
  },
});
