/* The little of Angular that `angular.ts` names. It is not published: an app has Angular's own types. */
/* eslint-disable @typescript-eslint/no-unused-vars -- Angular's compiler reads these type arguments */
declare module '@angular/core' {
  export type ɵɵFactoryDeclaration<Type, Dependencies> = unknown;
  export type ɵɵDirectiveDeclaration<Type, Selector, ExportAs, In, Out, Queries, Content, Standalone, Host> = unknown;
  export const ɵɵFactoryTarget: { Directive: number };
  export function ɵɵngDeclareFactory(declaration: object): unknown;
  export function ɵɵngDeclareDirective(declaration: object): unknown;
  export function forwardRef(type: () => unknown): unknown;
  export function inject<T>(token: new () => T): T;
  export class ElementRef {
    nativeElement: Element;
  }
}

declare module '@angular/forms' {
  export const NG_VALIDATORS: unknown;
  export const NG_VALUE_ACCESSOR: unknown;
  export const Validators: Record<'min' | 'max', (limit: number) => (model: never) => object | null>;
}
