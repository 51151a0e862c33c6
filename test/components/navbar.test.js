import * as navbar from '../../stories/navbar.stories.js';
import { checkStories } from '../support/index.js';

import { useAddress } from '../support/address.js';

useAddress();

describe('flux-navbar', () => checkStories(navbar));
