import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxTimelineItem } from './timeline-item.js';
import type { FluxTimeline } from './timeline.js';

export const itemRelation: Relation<FluxTimeline, FluxTimelineItem> = createRelation();
