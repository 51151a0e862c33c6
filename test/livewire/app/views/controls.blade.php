<div>
  @include('bound')
  <output id="values">{{ json_encode($values) }}</output>

  <flux-tab-group>
    <flux-tabs><flux-tab name="count">Count</flux-tab></flux-tabs>
    <flux-tab-panel name="count"><livewire:counter /></flux-tab-panel>
  </flux-tab-group>

  <form id="form" wire:submit="save">
    <flux-input id="email" label="Email" wire:model="email"></flux-input>
    <flux-field>
      <flux-label>Nickname</flux-label>
      <flux-input id="nickname" wire:model="nickname"></flux-input>
      <flux-error id="nickname-error" name="nickname"></flux-error>
      <livewire:counter />
    </flux-field>
    <flux-checkbox id="news" label="News" wire:model="news"></flux-checkbox>
    <flux-switch id="off" label="Off" disabled></flux-switch>
    <input id="native" type="checkbox" aria-label="Native">
    <flux-button id="save" type="submit">Save</flux-button>
    <i id="saving" wire:loading wire:target="save">Saving</i>
  </form>
  <output id="status">{{ $status }}</output>

  @foreach ([1, 2] as $id)
    <flux-button id="remove-{{ $id }}" wire:click="remove({{ $id }})">Remove</flux-button>
    <i id="removing-{{ $id }}" flux-loading flux-target="remove({{ $id }})">Removing</i>
  @endforeach
  <flux-button id="held" wire:loading.attr="disabled" wire:target="remove(1)">Held</flux-button>
  <flux-badge id="idle" wire:loading.remove wire:target="remove(1)">Idle</flux-badge>
  <flux-icon id="spinner" name="loading" wire:loading wire:target="remove(1)"></flux-icon>
  <flux-button id="confirmed" wire:click="remove(3)" wire:confirm="Sure?">Remove</flux-button>
  <flux-button id="change" wire:click="change">Change</flux-button>
  <flux-button id="refresh" wire:click="$refresh">Refresh</flux-button>
  <flux-button id="fail" wire:click="fail">Fail</flux-button>
  <flux-button id="dispatch" wire:click="$dispatch('count-up')">Dispatch</flux-button>
  <flux-button id="alpine-dispatch" x-on:click="$dispatch('count-up')">Dispatch</flux-button>
  <flux-button id="set" x-on:click="$wire.$set('values.plan', 'team')">Set</flux-button>
  <flux-button id="away" href="/other" wire:navigate>Away</flux-button>
  <flux-dropdown>
    <flux-button>More</flux-button>
    <flux-menu>
      <flux-menu-item id="menu-remove" wire:click="remove(4)">Remove</flux-menu-item>
      <flux-menu-item href="/other" wire:navigate>Leave</flux-menu-item>
    </flux-menu>
  </flux-dropdown>
  <flux-button id="toast" wire:click="notify">Notify</flux-button>

  <div x-data="{ name: $wire.$entangle('nickname', true) }">
    <flux-input id="entangled" label="Entangled" x-model="name"></flux-input>
  </div>

  <flux-input id="photo" type="file" label="Photo" wire:model="photo"></flux-input>
  <output id="uploaded">{{ $photo?->getClientOriginalName() }}</output>

  <flux-button id="show" wire:click="tellModal('modal-show')">Show</flux-button>
  <flux-modal id="modal" name="confirm" aria-label="Confirm" wire:model.live="open">
    <livewire:counter />
    <flux-button id="close" wire:click="tellModal('modal-close')">Done</flux-button>
    <flux-button id="modal-away" href="/other" wire:navigate>Away</flux-button>
  </flux-modal>
  <flux-modal id="bound-modal" aria-label="Bound" wire:model{{ $modifiers }}="boundOpen">
    <flux-button slot="trigger">Open bound</flux-button>
    <flux-input label="Inside"></flux-input>
  </flux-modal>
  <output id="bound-open">{{ json_encode($boundOpen) }}</output>
  <output id="open">{{ json_encode($open) }}</output>
</div>
