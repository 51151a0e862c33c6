import { define } from '../../element/define.js';
import { FluxHeader } from './header.js';
import { FluxMain } from './main.js';
import { FluxAside } from './aside.js';
import { FluxFooter } from './footer.js';
import { FluxContainer } from './container.js';
import { FluxSpacer } from './spacer.js';

define({
  'flux-header': FluxHeader,
  'flux-main': FluxMain,
  'flux-aside': FluxAside,
  'flux-footer': FluxFooter,
  'flux-container': FluxContainer,
  'flux-spacer': FluxSpacer,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-header': FluxHeader;
    'flux-main': FluxMain;
    'flux-aside': FluxAside;
    'flux-footer': FluxFooter;
    'flux-container': FluxContainer;
    'flux-spacer': FluxSpacer;
  }
}

export { FluxHeader, FluxMain, FluxAside, FluxFooter, FluxContainer, FluxSpacer };
