/* The gallery shows every icon, so it takes them in one request. */
import { icons } from '../data/icons.js';

export const data = { permalink: 'assets/all-icons.js' };

export const render = () => `Flux.registerIcons(${JSON.stringify(icons)});`;
