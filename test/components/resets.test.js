import { style } from '../support/geometry.js';
import { $$, expect, fixture } from '../support/index.js';

const reset = '* { margin: 0; padding: 0; border: 0 solid }';

describe("a page's reset", () => {
  for (const [kind, css] of Object.entries({
    none: '',
    'as in Tailwind 3': reset,
    'as in Tailwind 4': `:root { --spacing: 4px } @layer base { ${reset} }`,
  })) {
    it(`leaves the padding that comes from a variable: ${kind}`, async () => {
      await fixture(`<style>${css}</style><flux-button>A</flux-button><flux-container></flux-container>`);
      expect(style('flux-button').paddingLeft).to.equal('16px');
      expect(style('flux-container').paddingRight).to.be.oneOf(['16px', '24px', '32px']);
    });
  }

  it("is undone without losing Tailwind 4's classes for both sides", async () => {
    await fixture(`
      <style>
        :root { --spacing: 4px }
        @layer base { ${reset} }
        @layer utilities { .px-8 { padding-inline: calc(var(--spacing) * 8) } .my-2 { margin-block: calc(var(--spacing) * 2) } }
      </style>
      <flux-button class="px-8 my-2">A</flux-button><flux-card class="px-8 my-2"></flux-card>`);
    for (const each of $$('.px-8')) expect([style(each).paddingLeft, style(each).marginTop]).to.eql(['32px', '8px']);
  });
});
