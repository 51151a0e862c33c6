import { define } from '../../element/define.js';
import { FluxSplitPanel } from './split-panel.js';

define({
  'flux-split-panel': FluxSplitPanel,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-split-panel': FluxSplitPanel;
  }
}

export { FluxSplitPanel };
