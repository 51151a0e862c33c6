/* What the listbox and combobox variants draw. */
import { html, nothing, type TemplateResult } from 'lit';
import { $control } from '../../a11y/hooks.js';
import { hasContent, textOf } from '../../dom/content.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { isLoading } from '../../list/server-search.js';
import { $chosen, $pick, $renderChosen, $renderMedia } from './hooks.js';
import { labelOf, type Picker } from './picker.js';
import { FluxSelectButton } from './select-button.js';
import { FluxSelectOptionEmpty } from './select-option-empty.js';
import { FluxSelectOption } from './select-option.js';
import { FluxSelectSearch } from './select-search.js';

/** Drawn in place, so that a select does not wait for an icon's file. */
export const chevron = html`<svg class="chevron" part="chevron" viewBox="0 0 16 16" aria-hidden="true"><path d="m4.5 6.5 3.5 3.5 3.5-3.5" /></svg>`;

function renderClear({ host, isLocked }: Picker, clear: () => void): TemplateResult {
  const onClick = (event: Event): void => {
    event.preventDefault();
    clear();
  };
  return html`<button class="action" part="clear" tabindex="-1" aria-label=${translate(host, strings.clear)} ?disabled=${isLocked} @click=${onClick}>
    ${renderIcon(host, 'x-mark', 'micro', 'clear-icon')}
  </button>`;
}

export function renderTrigger(picker: Picker): TemplateResult {
  const { host, settings, isCombobox, isLocked } = picker;
  const onClick = (event: Event): void => {
    if (event.defaultPrevented || isLocked) return;
    const input = host[$control];
    const inText = input instanceof HTMLInputElement && event.target === input;
    if (input instanceof HTMLInputElement && !picker.typing && input.selectionStart === input.selectionEnd)
      input.select();
    picker.toggle(inText || undefined);
  };
  // A change of options that was first seen after the render would cost another.
  const chosen = host[$chosen];
  if (picker.customTrigger) return html`<slot name="trigger" @click=${onClick}></slot>`;

  const [only] = chosen.length > 1 ? [] : chosen;
  const count = chosen.length;
  const suffix = host.selectedSuffix;
  const summary = only
    ? labelOf(only)
    : count && (suffix ? `${count} ${suffix}` : translate(host, strings.selected, { count }));
  const placeholder = settings?.placeholder || host.placeholder;
  const media =
    only?.element instanceof FluxSelectOption && !picker.typing ? only.element[$renderMedia](host) : nothing;
  const own = settings instanceof FluxSelectButton && hasContent(settings) && settings.slot;
  const clear = (): void => {
    host[$pick]([]);
    host.focus();
  };
  const control = isCombobox
    ? html`<input
        id="control"
        part="control"
        class=${count ? 'chosen' : nothing}
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        placeholder=${summary || placeholder || nothing}
        ?disabled=${isLocked}
      />`
    : html`<div id="control" part="control" tabindex=${isLocked ? nothing : 0}>
        ${own ? html`<slot name=${own}></slot>` : html`<span class=${summary ? nothing : 'placeholder'}>${summary || placeholder}</span>`}
      </div>`;
  return html`<div class="box ${settings?.size}" part="box" @click=${onClick}>
    ${host.hasAttribute('prefix') ? html`<span class="placeholder" part="prefix">${host.getAttribute('prefix')}</span>` : nothing}
    ${host[$renderChosen]?.(control) ?? [own ? nothing : media, control]}
    ${count && picker.isClearable ? renderClear(picker, clear) : nothing}
    ${chevron}
  </div>`;
}

function renderSearch(picker: Picker): TemplateResult {
  const { host, list } = picker;
  const part = picker.part(FluxSelectSearch);
  const name = translate(host, strings.search);
  return html`<div class="search" part="search">
    ${renderIcon(host, part?.icon ?? 'magnifying-glass', 'micro', 'search-icon')}
    <input
      id="search"
      role="searchbox"
      autocomplete="off"
      spellcheck="false"
      aria-autocomplete="list"
      aria-controls="list"
      aria-label=${name}
      placeholder=${part?.placeholder || (host as { searchPlaceholder?: string }).searchPlaceholder || name}
    />
    ${list.query && part?.clearable !== false ? renderClear(picker, () => picker.setQuery('')) : nothing}
  </div>`;
}

function renderEmpty(picker: Picker): TemplateResult {
  const { host } = picker;
  const part = picker.part(FluxSelectOptionEmpty);
  const loading = isLoading(host);
  const words = (part && textOf(part)) || host.empty || translate(host, strings.noResults);
  return html`<div class="empty" part="empty">
    ${loading ? part?.whenLoading || translate(host, strings.loading) : html`<slot name="empty">${words}</slot>`}
  </div>`;
}

export function renderPanel(picker: Picker): unknown {
  const { host, list } = picker;
  if (!list.popup.open) return list.popup.whileClosed;
  return list.render(
    host.label || host[$control]?.ariaLabel || host.placeholder || translate(host, strings.showOptions),
    {
      multiple: host.multiple,
      above: picker.hasSearch ? renderSearch(picker) : nothing,
      content: picker.standIns.container,
      below: html`<div role="status">${list.matches.length ? nothing : renderEmpty(picker)}</div>`,
    },
  );
}
