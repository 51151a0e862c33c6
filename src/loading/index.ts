import './indicators.js';

export { track, type TrackOptions } from './track.js';
