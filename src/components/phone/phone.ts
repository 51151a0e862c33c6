import type { PhoneNumber } from 'libphonenumber-js/min';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { onApproach } from '../../dom/approach.js';
import { emit, emitEdit } from '../../dom/events.js';
import { LateCode } from '../../dom/late-code.js';
import { excerpt, warn } from '../../dom/warn.js';
import { openKeyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $byId, $connected, $isDisabled, $renderNow } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import {
  $formState,
  $formValue,
  $renderField,
  $reset,
  $restore,
  $userEdited,
  $valueChanged,
} from '../../forms/hooks.js';
import { interceptInput } from '../../forms/native.js';
import * as strings from '../../i18n/en.js';
import { languageOf, translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { withHeldValue } from '../../patterns/held-value/held-value.js';
import {
  $assign,
  $commitTyping,
  $createField,
  $format,
  $heldText,
  $hold,
  $parse,
  $problem,
  $textField,
  $typedText,
} from '../../patterns/held-value/hooks.js';
import { withTypedValue } from '../../patterns/held-value/typed-value.js';
import box from '../../patterns/input-box.css';
import { withSize } from '../../patterns/props/size.js';
import type { FluxSelect } from '../select/select.js';
import { countryList, countryName, regionOf, sortCountries } from './countries.js';
import type { EditHistory } from './history.js';
import styles from './phone.css';

const code = new LateCode(() => import('./engine.js'));

/** What makes one number of the text in the field. */
interface Meaning {
  held: string;
  picked?: string;
}

/**
 * A telephone number with its country. It shows as it is written there, and posts as `+12015550123`.
 *
 * @csspart box - The bordered box.
 * @csspart country - The button that opens the list of countries.
 * @csspart options - The list of countries.
 */
export class FluxPhone extends withSize(withTypedValue(withHeldValue(formControl(FluxElement)))) {
  static override styles: CSSResultGroup = [super.styles, box, styles];

  /** The country at first, as two letters. Without it, that is the likeliest for the nearest `lang`. */
  @text() country!: string;

  /** The only countries in the list. A number that starts with `+` may still be from any. */
  @countryList countries!: string[];

  /** The countries at the top of the list. The rest follow by name. */
  @countryList countryOrder!: string[];

  /** The look. */
  @openKeyword('outline') variant!: Variant<'outline' | 'filled'>;

  /** The country that the user has chosen, or was typing a number of. */
  #picked?: string;
  #reading?: { key: string; number?: PhoneNumber };
  #hasList = false;
  #wasTypedEarly = false;
  #history?: EditHistory<Meaning>;

  constructor() {
    super();
    onApproach(this, () => this.#fetch());
  }

  /** The number in E.164 if it is a possible one, and otherwise the text as it was typed. */
  get value(): string {
    return this[$formValue]() as string;
  }

  set value(value: string | null) {
    if (value !== this.value && String(value).startsWith('+')) this.#picked = undefined;
    this[$assign](value);
  }

  /** The country that shows, which the number or the user has decided. */
  get selectedCountry(): string {
    const number = this.#number;
    if (!number) return this.#home;
    return code.module!.countryOf(number, this.#picked ?? number.country ?? this.#home);
  }

  /** Where a number with no calling code is. */
  get #home(): string {
    const { countries } = this;
    const given = this.#picked ?? this.country.trim().toUpperCase();
    if (given) return given;
    const region = regionOf(languageOf(this));
    return !countries.length || countries.includes(region) ? region : countries[0]!;
  }

  get #number(): PhoneNumber | undefined {
    if (!code.module || !this[$heldText]) return undefined;
    const key = this.#home + this[$heldText];
    if (this.#reading?.key !== key) this.#reading = { key, number: code.module.readPhone(this[$heldText], this.#home) };
    return this.#reading.number;
  }

  override [$formValue](): FormValue {
    return this.#number?.number ?? this[$heldText].trim();
  }

  override [$formState](): FormValue {
    const text = super[$formState]();
    return text === null ? null : `${this.#picked ?? ''}:${text as string}`;
  }

  override [$restore](state: FormValue): void {
    const [, country, text] = /^(\w*):(.*)$/s.exec(String(state)) ?? [];
    this.#picked = country || undefined;
    super[$restore](text ?? null);
  }

  override [$reset](): void {
    super[$reset]();
    this.#picked = undefined;
  }

  override [$problem](): string {
    return code.module && this.value && !this.#number ? translate(this, strings.enterPhone) : '';
  }

  [$parse](typed: string): string {
    return typed;
  }

  [$format](): string {
    const number = this.#number;
    return number ? code.module!.writePhone(number, this.selectedCountry) : this[$heldText];
  }

  override [$createField](): HTMLInputElement {
    return Object.assign(super[$createField](), { type: 'tel', autocomplete: 'tel' });
  }

  override [$typedText](event: Event): void {
    const { inputType, isComposing } = event as InputEvent;
    const [engine, field] = [code.module, this[$textField]];
    // The text may be the national form of a number that was given with its calling code.
    if (engine && this[$heldText].startsWith('+')) this.#picked = this.selectedCountry || undefined;
    this.#wasTypedEarly = !engine;
    const isWhole = !/^(insert(Text|CompositionText)|delete)/.test(inputType ?? '');
    if (!isComposing && !isWhole) engine?.formatField(field, this.#home, inputType === 'deleteContentForward');
    super[$typedText](event);
    if (!isWhole || !this.#number) return;
    if (engine!.dialled(field.value)!.startsWith('+')) this.#picked = undefined;
    this.#settle();
    field.value = this[$format]();
  }

  /** From here on the number no longer depends on the country that it was typed for. */
  #settle(): void {
    const number = this.#number;
    if (!number) return;
    this.#picked = this.selectedCountry || undefined;
    this[$hold](number.number);
  }

  override [$commitTyping](): void {
    if (this[$heldText] !== this.value) this.#settle();
    super[$commitTyping]();
  }

  #keepHistory(): void {
    if (!code.module || this.#history) return;
    this.#history = new code.module.EditHistory<Meaning>(this[$textField], {
      value: () => this.value,
      save: () => ({ held: this[$heldText], picked: this.#picked }),
      restore: ({ held, picked }, event) => {
        super[$typedText](event);
        this.#picked = picked;
        this[$hold](held);
        emit(this, 'input', { bubbles: true, composed: true });
      },
    });
  }

  #fetch(): void {
    if (!code.module) code.whenLoaded(this, this.#onLoaded);
  }

  readonly #onLoaded = (): void => {
    this[$valueChanged]();
    // A binding has the text as it was typed, and must hear of the number.
    if (this.#wasTypedEarly && this.value !== this[$heldText].trim()) {
      // While the user is still in the field, `change` comes when they leave.
      if (this[$textField].matches(':focus')) emit(this, 'input', { bubbles: true, composed: true });
      else emitEdit(this);
    }
    this.#wasTypedEarly = false;
  };

  override [$connected](): void {
    super[$connected]();
    this.#fetch();
  }

  #choose(event: Event): void {
    this[$commitTyping]();
    const [before, national] = [this.value, this.#number?.nationalNumber];
    this.#picked = (event.target as FluxSelect).value as string;
    // The digits stay, and the calling code is the new country's.
    if (national) this[$hold](national);
    this[this.value === before ? $valueChanged : $userEdited]();
  }

  #prepareList(): void {
    if (this.#hasList) return;
    this.#hasList = true;
    this[$renderNow]();
  }

  #onToggle({ newState }: ToggleEvent): void {
    if (newState === 'closed' && this[$byId]('countries')!.matches(':focus-within')) queueMicrotask(() => this.focus());
  }

  override [$afterRender](): void {
    super[$afterRender]();
    this.#keepHistory();
    interceptInput(this[$byId]('countries')!, (event) => event.stopImmediatePropagation());
    if (this.country && code.module?.callingCodeOf(this.country.trim().toUpperCase()) === '') {
      warn(this, `has no country="${excerpt(this.country)}". Use two letters, such as "DE".`);
    }
  }

  #renderOptions(): unknown {
    const engine = code.module;
    if (!engine || !this.#hasList) return nothing;
    const { countries, countryOrder } = this;
    const language = languageOf(this);
    const renderOption = (country: string): TemplateResult => {
      const [name, prefix] = [countryName(country, language), `+${engine.callingCodeOf(country)}`];
      return html`<flux-select-option value=${country} label=${name} keywords="${prefix} ${country}"><span class="option">
        <flux-flag size="xs" country=${country}></flux-flag><span class="name">${name}</span> <bdi dir="ltr">${prefix}</bdi>
      </span></flux-select-option>`;
    };
    return guard([language, String(countries), String(countryOrder)], () => {
      const listed = engine.allCountries.filter((each) => !countries.length || countries.includes(each));
      return sortCountries(listed, countryOrder, language).map(renderOption);
    });
  }

  protected override render(): TemplateResult {
    const field = this[$textField];
    const selected = this.selectedCountry;
    const callingCode = code.module?.callingCodeOf(selected);
    const country = callingCode ? selected : '';
    const prefix = callingCode ? `+${callingCode}` : '';
    const name = translate(this, strings.country);
    const isLocked = this[$isDisabled] || this.readOnly;
    return this[$renderField](html`<div class="box" part="box">
      <flux-select
        id="countries"
        variant="listbox"
        searchable
        exportparts="options"
        placeholder=${name}
        ?disabled=${isLocked}
        .value=${live(country)}
        @pointerenter=${this.#prepareList}
        @focusin=${this.#prepareList}
        @beforetoggle=${this.#prepareList}
        @toggle=${this.#onToggle}
        @change=${this.#choose}
      >
        <button
          slot="trigger"
          class="action"
          part="country"
          aria-label=${country ? `${name}: ${countryName(country, languageOf(this))} ${prefix}` : name}
          ?disabled=${isLocked}
        >
          <flux-flag size="xs" country=${country || nothing}></flux-flag>
          ${/^\s*(\+|00)/.test(field.value) ? nothing : html`<bdi dir="ltr">${prefix}</bdi>`}
          ${renderIcon(this, 'chevron-down', 'micro', 'chevron')}
        </button>
        ${this.#renderOptions()}
      </flux-select>
      ${field}
    </div>`);
  }
}
