import { $$, expect, fixture, settled } from '../support/index.js';

describe('a move to another document', () => {
  const look = (element) => {
    const { backgroundColor, padding, borderRadius } = element.ownerDocument.defaultView.getComputedStyle(element);
    return [backgroundColor, padding, borderRadius];
  };

  for (const markup of [
    '<flux-badge color="green">New</flux-badge>',
    '<flux-card>Text</flux-card>',
    '<flux-button variant="primary">Save</flux-button>',
    '<flux-callout variant="danger" heading="Mind"></flux-callout>',
  ]) {
    it(`keeps the look of ${markup.match(/[\w-]+/)}, there and back`, async () => {
      const page = await fixture(`${markup}<iframe></iframe>`);
      const [element, frame] = $$(':scope > *');
      const before = look(element);
      expect(before[1]).not.to.equal('0px');
      frame.contentDocument.body.append(element);
      await settled();
      expect(look(element)).to.eql(before);
      page.append(element);
      await settled();
      expect(look(element)).to.eql(before);
    });
  }
});
