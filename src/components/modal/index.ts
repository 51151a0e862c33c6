import { define } from '../../element/define.js';
import { FluxModal } from './modal.js';
import { FluxModalTrigger } from './modal-trigger.js';
import { FluxModalClose } from './modal-close.js';

define({
  'flux-modal': FluxModal,
  'flux-modal-trigger': FluxModalTrigger,
  'flux-modal-close': FluxModalClose,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-modal': FluxModal;
    'flux-modal-trigger': FluxModalTrigger;
    'flux-modal-close': FluxModalClose;
  }
}

export { FluxModal, FluxModalTrigger, FluxModalClose };
export { modal, modals } from './registry.js';
