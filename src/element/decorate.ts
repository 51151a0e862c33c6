type Decorator = (prototype: object, property: string) => void;

/** What TypeScript calls for a decorated property. The build imports this in place of a copy in each module. */
export function __decorate(decorators: Decorator[], prototype: object, property: string): void {
  for (const decorator of decorators) decorator(prototype, property);
}
