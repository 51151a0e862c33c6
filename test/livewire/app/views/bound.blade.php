<flux-input id="text" label="Text" wire:model{{ $modifiers }}="values.text"></flux-input>
<flux-textarea id="notes" label="Notes" rows="1" wire:model{{ $modifiers }}="values.notes"></flux-textarea>
<flux-autocomplete id="city" label="City" wire:model{{ $modifiers }}="values.city">
  <flux-autocomplete-item>Oslo</flux-autocomplete-item>
  <flux-autocomplete-item>Rome</flux-autocomplete-item>
</flux-autocomplete>
<flux-otp id="code" label="Code" length="3" wire:model{{ $modifiers }}="values.code"></flux-otp>
<flux-checkbox id="agree" label="Agree" wire:model{{ $modifiers }}="values.agree"></flux-checkbox>
<flux-switch id="alerts" label="Alerts" wire:model{{ $modifiers }}="values.alerts"></flux-switch>
<flux-checkbox-group id="days" label="Days" wire:model{{ $modifiers }}="values.days">
  <flux-checkbox value="mon" label="Monday"></flux-checkbox>
  <flux-checkbox value="tue" label="Tuesday"></flux-checkbox>
</flux-checkbox-group>
<flux-radio-group id="plan" label="Plan" wire:model{{ $modifiers }}="values.plan">
  <flux-radio value="free" label="Free"></flux-radio>
  <flux-radio value="pro" label="Pro"></flux-radio>
  <flux-radio value="team" label="Team"></flux-radio>
</flux-radio-group>
<flux-select id="size" label="Size" wire:model{{ $modifiers }}="values.size">
  <flux-select-option value="s">Small</flux-select-option>
  <flux-select-option value="l">Large</flux-select-option>
</flux-select>
<flux-select id="tags" label="Tags" variant="listbox" multiple wire:model{{ $modifiers }}="values.tags">
  <flux-select-option value="a">Alpha</flux-select-option>
  <flux-select-option value="b">Beta</flux-select-option>
</flux-select>
<flux-select id="fruit" label="Fruit" variant="combobox" wire:model{{ $modifiers }}="values.fruit">
  <flux-select-option value="fig">Fig</flux-select-option>
  <flux-select-option value="plum">Plum</flux-select-option>
</flux-select>
<flux-dropdown>
  <flux-button>View</flux-button>
  <flux-menu>
    <flux-menu-checkbox id="grid" wire:model{{ $modifiers }}="values.grid">Grid</flux-menu-checkbox>
    <flux-menu-radio-group id="sort" wire:model{{ $modifiers }}="values.sort">
      <flux-menu-radio value="new">Newest</flux-menu-radio>
      <flux-menu-radio value="old">Oldest</flux-menu-radio>
    </flux-menu-radio-group>
  </flux-menu>
</flux-dropdown>
<flux-tab-group>
  <flux-tabs id="tab" wire:model{{ $modifiers }}="values.tab">
    <flux-tab name="one">One</flux-tab>
    <flux-tab name="two">Two</flux-tab>
  </flux-tabs>
  <flux-tab-panel name="one">First</flux-tab-panel>
  <flux-tab-panel name="two">Second</flux-tab-panel>
</flux-tab-group>
