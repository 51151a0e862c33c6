import { FluxSpacer } from '../layout/spacer.js';

/** Pushes what follows to the bottom of the sidebar. */
export class FluxSidebarSpacer extends FluxSpacer {}
