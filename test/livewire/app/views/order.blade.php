<div>
  <flux-navbar><flux-navbar-item href="/order" wire:current="here">Orders</flux-navbar-item></flux-navbar>

  <flux-checkbox-group label="Ticks" wire:model.number="values.ticks">
    <flux-checkbox value="7" label="Seven"></flux-checkbox>
    <flux-checkbox value="9" label="Nine"></flux-checkbox>
  </flux-checkbox-group>
  <flux-select label="Picks" multiple wire:model.number="values.picks"><option>7</option><option>9</option></flux-select>
  <flux-checkbox-group label="Filled" wire:model.fill="values.filled">
    <flux-checkbox value="a" label="A" checked></flux-checkbox>
  </flux-checkbox-group>
  <input type="checkbox" value="a" checked wire:model.fill="values.twin">
  <output id="values">{{ json_encode($values) }}</output>
  <flux-button id="refresh" wire:click="$refresh">Refresh</flux-button>

  <form wire:change="keep">
    <flux-input label="First"></flux-input>
    <flux-input label="Last"></flux-input>
  </form>

  <form id="form" wire:submit="send">
    <flux-input id="note" label="Note"></flux-input>
    <div wire:ignore><flux-input id="ignored" label="Ignored"></flux-input></div>
    <flux-checkbox id="fail" label="Fail" wire:model="fails"></flux-checkbox>
    <flux-button id="send" type="submit" wire:loading.attr="disabled">Send</flux-button>
    <flux-button id="other" type="submit" wire:loading.attr="disabled">Send too</flux-button>
  </form>

  <form id="asking" wire:submit="keep" wire:confirm="Sure?">
    <flux-input label="Reason"></flux-input>
    <flux-button id="ask" type="submit">Ask</flux-button>
  </form>

  <flux-button id="check" wire:click="check">Check</flux-button>
  <flux-error>@error('service'){{ $message }}@enderror</flux-error>
  @teleport('body')
    <flux-input id="far" label="Far" wire:model="far"></flux-input>
  @endteleport
</div>
