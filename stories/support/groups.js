/** The groups of families, in the order of the site and of Storybook. A story's title begins with one. */
export const groupOrder = ['Actions', 'Forms', 'Overlays', 'Navigation', 'Content', 'Display', 'Layout'];
