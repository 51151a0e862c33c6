import { FluxMenuSeparator } from '../menu/menu-separator.js';

/** A line between the items of a navmenu. */
export class FluxNavmenuSeparator extends FluxMenuSeparator {}
