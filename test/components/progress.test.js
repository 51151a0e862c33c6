import * as progress from '../../stories/progress.stories.js';
import { box, style } from '../support/geometry.js';
import { $, $$, accessible, checkStories, expect, fixture, until } from '../support/index.js';

describe('flux-progress', () => {
  checkStories(progress);

  it('keeps its value in range, and exposes it to styles', async () => {
    await fixture(`
      <flux-progress value="3" max="4"></flux-progress><flux-progress value="-5"></flux-progress>
      <flux-progress value="900"></flux-progress><flux-progress value="20" max="0"></flux-progress>`);
    expect($$('flux-progress >>> #control').map((each) => each.ariaValueNow)).to.eql(['3', '0', '100', '20']);
    const percentages = $$('flux-progress').map((each) => style(each).getPropertyValue('--flux-progress-percentage'));
    expect(percentages).to.eql(['75%', '0%', '100%', '20%']);
    $('flux-progress').value = 4;
    await until(() => box('flux-progress >>> [part=bar]').width === box('flux-progress').width);
  });

  it('is named by the label of a field around it', async () => {
    await fixture(
      `<flux-field><flux-label>Storage</flux-label><flux-progress value="40"></flux-progress></flux-field>`,
    );
    expect(await accessible('flux-progress')).to.include({ role: 'progressbar', name: 'Storage' });
  });

  it('is named by a label', async () => {
    await fixture(`<label for="p">Upload</label><flux-progress id="p"></flux-progress>`);
    expect(await accessible('#p')).to.include({ role: 'progressbar', name: 'Upload' });
  });
});
