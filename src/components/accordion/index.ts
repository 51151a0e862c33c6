import { define } from '../../element/define.js';
import { FluxAccordion } from './accordion.js';
import { FluxAccordionItem } from './accordion-item.js';
import { FluxAccordionHeading } from './accordion-heading.js';
import { FluxAccordionContent } from './accordion-content.js';

define({
  'flux-accordion': FluxAccordion,
  'flux-accordion-item': FluxAccordionItem,
  'flux-accordion-heading': FluxAccordionHeading,
  'flux-accordion-content': FluxAccordionContent,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-accordion': FluxAccordion;
    'flux-accordion-item': FluxAccordionItem;
    'flux-accordion-heading': FluxAccordionHeading;
    'flux-accordion-content': FluxAccordionContent;
  }
}

export { FluxAccordion, FluxAccordionItem, FluxAccordionHeading, FluxAccordionContent };
