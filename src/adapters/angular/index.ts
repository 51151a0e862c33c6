/*
 * Angular's forms reach a control through a value accessor. This one is declared in the partial form in which Angular
 * libraries are published, so the package is built without Angular, and an app's own compiler finishes it.
 */
import * as core from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR, Validators } from '@angular/forms';
import { readBound, writeBound } from '../../forms/bound-value.js';
import { $boundValue } from '../../forms/hooks.js';

type Control = HTMLInputElement;

/** Import it into a component, and `ngModel`, `formControl` and `formControlName` work on every control. */
export class FluxValueAccessor {
  static ɵfac: core.ɵɵFactoryDeclaration<FluxValueAccessor, never> = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '20.0.0',
    ngImport: core,
    type: FluxValueAccessor,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  });

  // Angular reads the selector from the type when it compiles a template, and from the value when it runs one.
  static ɵdir: core.ɵɵDirectiveDeclaration<
    FluxValueAccessor,
    'flux-input,flux-textarea,flux-autocomplete,flux-otp,flux-select,flux-checkbox,flux-switch,flux-checkbox-group,flux-radio-group,flux-menu-checkbox,flux-menu-checkbox-group,flux-menu-radio-group,flux-tabs,flux-dropdown,flux-modal,flux-calendar,flux-date-picker,flux-time-picker,flux-datetime-picker,flux-slider,flux-file-upload,flux-pillbox,flux-toggle,flux-color-picker,flux-phone,flux-editor,flux-composer,flux-number-input,flux-rating,flux-tree,flux-stepper,flux-split-panel,option[ngValue],flux-select-option[ngValue]',
    never,
    { ngValue: { alias: 'ngValue'; required: false } },
    {}, // eslint-disable-line @typescript-eslint/no-empty-object-type -- no outputs
    never,
    never,
    true,
    never
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '20.0.0',
    ngImport: core,
    type: FluxValueAccessor,
    isStandalone: true,
    selector:
      'flux-input,flux-textarea,flux-autocomplete,flux-otp,flux-select,flux-checkbox,flux-switch,flux-checkbox-group,flux-radio-group,flux-menu-checkbox,flux-menu-checkbox-group,flux-menu-radio-group,flux-tabs,flux-dropdown,flux-modal,flux-calendar,flux-date-picker,flux-time-picker,flux-datetime-picker,flux-slider,flux-file-upload,flux-pillbox,flux-toggle,flux-color-picker,flux-phone,flux-editor,flux-composer,flux-number-input,flux-rating,flux-tree,flux-stepper,flux-split-panel,option[ngValue],flux-select-option[ngValue]',
    inputs: { ngValue: 'ngValue' },
    host: { listeners: { input: 'onInput($event)', blur: 'onTouched()' } },
    providers: [
      { provide: NG_VALUE_ACCESSOR, useExisting: core.forwardRef(() => FluxValueAccessor), multi: true },
      { provide: NG_VALIDATORS, useExisting: core.forwardRef(() => FluxValueAccessor), multi: true },
    ],
  });

  readonly #control = core.inject(core.ElementRef).nativeElement as Control;
  #onChange?: (value: unknown) => void;

  #model: unknown;
  #options?: MutationObserver;
  #limits?: MutationObserver;

  onTouched = (): void => {};

  /** On an option, the value that the model gets, of any type. In a native select, Angular sees to that. */
  set ngValue(value: unknown) {
    if (this.#control.closest('select')) return;
    this.#control.value = String(value ?? '');
    Reflect.set(this.#control, $boundValue, value);
  }

  get #isCheckable(): boolean {
    return this.#control.type === 'checkbox';
  }

  /** As from Angular's own accessors, a checkbox gives a boolean, and a number input a number or `null`. */
  get #value(): unknown {
    const { type, value, checked, files } = this.#control;
    if (this.#isCheckable) return checked;
    if (type === 'number' || type === 'range') return value === '' ? null : typeof value === 'string' ? +value : value;
    return type === 'file' ? files : readBound(this.#control, this.#model);
  }

  onInput(event: Event): void {
    if (event.target === this.#control) this.#onChange?.((this.#model = this.#value));
  }

  writeValue(value: unknown): void {
    const control = this.#control;
    if (this.#isCheckable) control.checked = !!value;
    // A script can only empty a file input.
    else if (control.type !== 'file' || !value) writeBound(control, (this.#model = value));
    if (!('selectedOptions' in control || control.localName.endsWith('-group')) || this.#options) return;

    // Angular writes the model before it draws the options, and an object cannot wait for its option as a text does.
    this.#options = new MutationObserver(() => {
      const hasObject = [this.#model].flat().some((each) => typeof each === 'object');
      if (hasObject) writeBound(control, this.#model);
    });
    this.#options.observe(control, { childList: true, subtree: true, attributeFilter: ['value'] });
  }

  /** Angular's own validators for `min` and `max` look for a native number input. */
  validate(model: { value: unknown }): Record<string, unknown> | null {
    const control = this.#control;
    if (control.type !== 'number') return null;
    const errors = (['min', 'max'] as const).map((limit) =>
      control.getAttribute(limit) ? Validators[limit](parseFloat(control[limit]))(model as never) : null,
    );
    return errors.some(Boolean) ? (Object.assign({}, ...errors) as Record<string, unknown>) : null;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.#limits?.disconnect();
    this.#limits = new MutationObserver(() => listener());
    this.#limits.observe(this.#control, { attributeFilter: ['min', 'max', 'type'] });
  }

  registerOnChange(listener: (value: unknown) => void): void {
    this.#onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }

  setDisabledState(disabled: boolean): void {
    this.#control.disabled = disabled;
  }
}
