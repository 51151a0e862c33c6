import type { FluxElement } from '../../element/element.js';
import { createRelation, type Relation } from '../../element/relations.js';
import type { FluxAccordionItem } from './accordion-item.js';
import type { FluxAccordion } from './accordion.js';

export const accordionRelation: Relation<FluxAccordion, FluxAccordionItem> = createRelation();

/** An item, and its heading and content. */
export const itemRelation: Relation<FluxAccordionItem, FluxElement> = createRelation();
