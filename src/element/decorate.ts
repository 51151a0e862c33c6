/** Applies a class's property decorators. The build writes the calls, which are smaller than the compiler's own. */
export function decorate(
  { prototype }: { prototype: HTMLElement },
  decorators: Record<string, (prototype: HTMLElement, property: string) => void>,
): void {
  for (const property in decorators) decorators[property]!(prototype, property);
}
