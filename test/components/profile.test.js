import * as profile from '../../stories/profile.stories.js';
import { accessible, checkStories, expect, fixture } from '../support/index.js';

import { useAddress } from '../support/address.js';

useAddress();

describe('flux-profile', () => {
  checkStories(profile);

  it('says the name once, whether or not it shows', async () => {
    await fixture(
      `<flux-profile id="a" name="Lee Sample"></flux-profile><flux-profile id="b" avatar:name="Dana Demo"></flux-profile>`,
    );
    expect([(await accessible('#a')).name, (await accessible('#b')).name]).to.eql(['Lee Sample', 'Dana Demo']);
  });
});
