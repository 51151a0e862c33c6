import * as stories from '../../stories/switch.stories.js';
import { checkStories } from '../support/index.js';

describe('flux-switch', () => checkStories(stories));
