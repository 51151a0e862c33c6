import { define } from '../../element/define.js';
import { FluxTimeline } from './timeline.js';
import { FluxTimelineItem } from './timeline-item.js';
import { FluxTimelineIndicator } from './timeline-indicator.js';
import { FluxTimelineContent } from './timeline-content.js';
import { FluxTimelineBlock } from './timeline-block.js';
import { FluxTimelineSubgrid } from './timeline-subgrid.js';

define({
  'flux-timeline': FluxTimeline,
  'flux-timeline-item': FluxTimelineItem,
  'flux-timeline-indicator': FluxTimelineIndicator,
  'flux-timeline-content': FluxTimelineContent,
  'flux-timeline-block': FluxTimelineBlock,
  'flux-timeline-subgrid': FluxTimelineSubgrid,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-timeline': FluxTimeline;
    'flux-timeline-item': FluxTimelineItem;
    'flux-timeline-indicator': FluxTimelineIndicator;
    'flux-timeline-content': FluxTimelineContent;
    'flux-timeline-block': FluxTimelineBlock;
    'flux-timeline-subgrid': FluxTimelineSubgrid;
  }
}

export {
  FluxTimeline,
  FluxTimelineItem,
  FluxTimelineIndicator,
  FluxTimelineContent,
  FluxTimelineBlock,
  FluxTimelineSubgrid,
};
