/* What every component test imports. */
import 'flux-elements';
import './selection.js';

export { expect } from 'chai';
export { accessible, expectAccessible } from './accessibility.js';
export { devtools, engine, itExceptIn } from './engine.js';
export { $, $$, fixture, focused, formBody, listen, warnings } from './fixture.js';
export { likeNative } from './native.js';
export { checkStories } from './stories.js';
export { click, hover, moveMouse, press, type } from './user.js';
export { settled, until } from './wait.js';
