/*
 * The types for writing a mixin. One is a function of exactly this form, which the manifest and the declaration files
 * are read from:
 *
 *   export function withThing<T extends ElementClass>(Base: T) {
 *     abstract class WithThing extends Base { … }
 *     return WithThing;
 *   }
 */
import type { FluxElement } from './element.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript demands this type of a mixin's constructor
export type MixinArguments = any[];

/** Any class of element, `StaticElement` included. */
export type Constructor<Instance = HTMLElement> = abstract new (...args: MixinArguments) => Instance;

/** A class that extends `FluxElement`, with at least the members of `Instance`. */
export type ElementClass<Instance extends FluxElement = FluxElement> = Constructor<Instance> &
  Pick<typeof FluxElement, 'styles' | 'observedAttributes' | 'shadowRootOptions'>;

/** An element that has the mixin, as in `Mixed<typeof focusable>`. */
export type Mixed<Mixin extends (...args: MixinArguments) => Constructor> = InstanceType<ReturnType<Mixin>>;
