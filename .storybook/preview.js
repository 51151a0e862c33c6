import '../dist/cdn-entries/global.js';
import '../dist/index.js';
import '../examples/themes.css';
import { DocsPage } from './docs-page.js';
import { argTypesOf, describe } from './manifest.js';
import './preview.css';

const toolbar = (title, items) => ({ toolbar: { title, dynamicTitle: true, items } });

/** A docs page shows many stories in Storybook's own light frame, so the switches go on each story's canvas. */
function withSwitches(story, { globals, canvasElement, viewMode }) {
  const canvas = viewMode === 'docs' ? (canvasElement.closest('.docs-story') ?? canvasElement) : document.body;
  canvas.classList.toggle('dark', globals.scheme === 'dark');
  canvas.dataset.theme = globals.theme;
  (viewMode === 'docs' ? canvasElement : canvas).dir = globals.direction;
  return story();
}

export default {
  tags: ['autodocs'],
  decorators: [withSwitches],
  initialGlobals: { scheme: 'light', direction: 'ltr', theme: 'plain' },
  globalTypes: {
    scheme: toolbar('Appearance', [
      { value: 'light', title: 'Light', icon: 'sun' },
      { value: 'dark', title: 'Dark', icon: 'moon' },
    ]),
    theme: toolbar('Theme', [
      { value: 'plain', title: 'Plain' },
      { value: 'sharp', title: 'Sharp and dense' },
      { value: 'soft', title: 'Round and soft' },
      { value: 'loud', title: 'Loud' },
    ]),
    direction: toolbar('Direction', [
      { value: 'ltr', title: 'Left to right', icon: 'arrowright' },
      { value: 'rtl', title: 'Right to left', icon: 'arrowleft' },
    ]),
  },
  parameters: {
    // Storybook reads this list without running the file, so it repeats `stories/support/groups.js`. A test compares them.
    options: {
      storySort: {
        order: ['Introduction', 'Actions', 'Forms', 'Overlays', 'Navigation', 'Content', 'Display', 'Layout'],
      },
    },
    backgrounds: { disable: true },
    controls: { expanded: true },
    docs: { page: DocsPage, extractArgTypes: argTypesOf, extractComponentDescription: describe },
  },
};
