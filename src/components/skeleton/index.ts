import { define } from '../../element/define.js';
import { FluxSkeleton } from './skeleton.js';
import { FluxSkeletonLine } from './skeleton-line.js';
import { FluxSkeletonGroup } from './skeleton-group.js';

define({
  'flux-skeleton': FluxSkeleton,
  'flux-skeleton-line': FluxSkeletonLine,
  'flux-skeleton-group': FluxSkeletonGroup,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-skeleton': FluxSkeleton;
    'flux-skeleton-line': FluxSkeletonLine;
    'flux-skeleton-group': FluxSkeletonGroup;
  }
}

export { FluxSkeleton, FluxSkeletonLine, FluxSkeletonGroup };
