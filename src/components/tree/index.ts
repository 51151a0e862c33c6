import { define } from '../../element/define.js';
import { FluxTree } from './tree.js';
import { FluxTreeItem } from './tree-item.js';

define({
  'flux-tree': FluxTree,
  'flux-tree-item': FluxTreeItem,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-tree': FluxTree;
    'flux-tree-item': FluxTreeItem;
  }
}

export { FluxTree, FluxTreeItem };
