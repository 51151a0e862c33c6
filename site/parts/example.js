import { copyButton, highlight } from './code.js';
import { markup, raw } from './html.js';

/** What lays out a whole page, or takes the page's keys, needs a page of its own. */
const needsFrame = /<flux-(main|sidebar)[ >]|shortcut=|level="1"/;

const switches = markup`
  <flux-toggle data-switch="dark" size="sm" variant="subtle" icon="moon" tooltip="Dark"></flux-toggle>
  <flux-toggle data-switch="rtl" size="sm" variant="subtle" icon="language" tooltip="Right to left"></flux-toggle>
  <flux-toggle data-switch="phone" class="wide-only" size="sm" variant="subtle" icon="device-phone-mobile" tooltip="Phone width"></flux-toggle>`;

/** A story at work, above its code. `assets/examples.js` works the switches. */
export const example = ({ title, code, markup: story }) => markup`
  <div class="example" data-title="${title}" data-story="${story}">
    ${needsFrame.test(story) ? markup`<div class="canvas framed"></div>` : markup`<div class="canvas"><div class="story">${raw(story)}</div></div>`}
    <div class="tools">${switches}<flux-spacer></flux-spacer>${copyButton(code)}</div>
    ${highlight(code, 'html')}
  </div>`;

/** A page of `screens` at work, with its code a tab away. */
export const screenExample = ({ name, title, code }) => markup`
  <flux-tab-group class="example" data-title="${title}">
    <div class="tools">
      <flux-tabs variant="segmented" size="sm" aria-label="${title}">
        <flux-tab name="preview">Preview</flux-tab>
        <flux-tab name="code">Code</flux-tab>
      </flux-tabs>
      <flux-spacer></flux-spacer>
      ${switches}
      <flux-button href="${name}.html" size="sm" variant="subtle" icon="arrows-pointing-out" tooltip="Open ${title.toLowerCase()} alone"></flux-button>
      ${copyButton(code)}
    </div>
    <flux-tab-panel name="preview"><div class="canvas framed screen"><iframe title="${title}" src="${name}.html" loading="lazy"></iframe></div></flux-tab-panel>
    <flux-tab-panel name="code">${highlight(code, 'html')}</flux-tab-panel>
  </flux-tab-group>`;
