import type { Aria } from '../../a11y/aria.js';

/** The words of a tooltip describe its trigger, or name it if it has no words of its own. */
export const tooltipAria = (words: string, triggerIsNamed: boolean): Aria => ({
  [triggerIsNamed ? 'aria-description' : 'aria-label']: words || null,
});
