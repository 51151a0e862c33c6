import { playground, story } from './support/story.js';

export default { title: 'Display/Timeline', component: 'flux-timeline' };

const wide = { layout: 'wide' };

export const Playground = playground(
  `
  <flux-timeline>
    <flux-timeline-item>
      <flux-timeline-indicator><flux-icon name="shopping-bag" variant="micro"></flux-icon></flux-timeline-indicator>
      <flux-timeline-content><flux-heading>Maya placed the order</flux-heading></flux-timeline-content>
    </flux-timeline-item>
    <flux-timeline-item>
      <flux-timeline-block>
        <flux-card size="xs"><flux-text>Please leave it with the neighbour.</flux-text></flux-card>
        <flux-timeline-subgrid>
          <flux-avatar size="xs" name="Lee Sample" color="auto" circle></flux-avatar>
          <flux-text>Noted for the driver.</flux-text>
        </flux-timeline-subgrid>
      </flux-timeline-block>
    </flux-timeline-item>
    <flux-timeline-item align="baseline">
      <flux-timeline-indicator color="green">3</flux-timeline-indicator>
      <flux-timeline-content>
        <flux-heading>Delivered</flux-heading>
        <flux-text>Three parcels, signed for at 14:30.</flux-text>
        <flux-text>The driver took a picture.</flux-text>
      </flux-timeline-content>
    </flux-timeline-item>
    <flux-timeline-item>
      <flux-timeline-indicator variant="bare"><flux-icon name="star" variant="mini"></flux-icon></flux-timeline-indicator>
      <flux-timeline-content><flux-text>Maya left a review</flux-text></flux-timeline-content>
    </flux-timeline-item>
  </flux-timeline>
`,
  wide,
);

export const Status = story(
  `
  <flux-timeline horizontal>
    <flux-timeline-item status="complete">
      <flux-timeline-indicator><flux-icon name="check" variant="micro"></flux-icon></flux-timeline-indicator>
      <flux-timeline-content>Paid</flux-timeline-content>
    </flux-timeline-item>
    <flux-timeline-item status="current">
      <flux-timeline-indicator>2</flux-timeline-indicator>
      <flux-timeline-content>On its way</flux-timeline-content>
    </flux-timeline-item>
    <flux-timeline-item status="incomplete">
      <flux-timeline-indicator>3</flux-timeline-indicator>
      <flux-timeline-content>Delivered</flux-timeline-content>
    </flux-timeline-item>
  </flux-timeline>
`,
  wide,
);
