import { markup } from './html.js';

const file = (name, at) => markup`
  <flux-item flux-loading-class="faded" flux-target="remove(${at})">
    <flux-item-heading>${name}</flux-item-heading>
    <flux-item-actions><flux-button size="xs" flux-action="remove(${at})" aria-label="Remove ${name}">Remove</flux-button></flux-item-actions>
  </flux-item>`;

export const loadingDemo = markup`
  <h2 id="try-a-slow-request">Try a slow request</h2>
  <flux-card body="divided" id="loading-demo" flux-scope>
    <flux-card-body class="columns">
      <form class="stack" flux-action="save">
        <flux-input name="name" label="Display name" value="Sample Shop" required></flux-input>
        <flux-switch name="news" label="Send me the news" checked></flux-switch>
        <div class="row">
          <flux-button type="submit" variant="primary">Save</flux-button>
          <flux-text flux-loading flux-target="save">The form is locked until the reply.</flux-text>
        </div>
      </form>
      <flux-item-group>${['budget.xlsx', 'roadmap.pdf', 'logo.svg'].map(file)}</flux-item-group>
    </flux-card-body>
    <flux-card-footer class="columns">
      <flux-slider id="seconds" label="Seconds until the reply" min="1" max="5" value="2">
        ${[1, 2, 3, 4, 5].map((each) => markup`<flux-slider-tick value="${each}">${each}</flux-slider-tick>`)}
      </flux-slider>
      <flux-switch id="fails" label="The request fails"></flux-switch>
    </flux-card-footer>
  </flux-card>`;
