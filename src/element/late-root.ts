import type { PropertyValues } from 'lit';

interface Rendering {
  renderRoot: unknown;
  createRenderRoot(): unknown;
  update(changed: PropertyValues): void;
}

/**
 * A class decorator for an element whose `shouldUpdate` puts off its first render, as in a closed menu. It gets no
 * shadow root until then, which is most of what an element costs.
 */
export function lateRoot(element: { prototype: object }): void {
  const prototype = element.prototype as Rendering;
  const { createRenderRoot, update } = prototype;
  prototype.createRenderRoot = () => undefined;
  prototype.update = function (changed) {
    this.renderRoot ??= createRenderRoot.call(this);
    update.call(this, changed);
  };
}
