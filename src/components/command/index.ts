import { define } from '../../element/define.js';
import { FluxCommand } from './command.js';
import { FluxCommandInput } from './command-input.js';
import { FluxCommandItems } from './command-items.js';
import { FluxCommandItem } from './command-item.js';

define({
  'flux-command': FluxCommand,
  'flux-command-input': FluxCommandInput,
  'flux-command-items': FluxCommandItems,
  'flux-command-item': FluxCommandItem,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-command': FluxCommand;
    'flux-command-input': FluxCommandInput;
    'flux-command-items': FluxCommandItems;
    'flux-command-item': FluxCommandItem;
  }
}

export { FluxCommand, FluxCommandInput, FluxCommandItems, FluxCommandItem };
