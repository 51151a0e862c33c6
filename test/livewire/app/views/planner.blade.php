<div>
  <flux-date-picker id="day" label="Day" type="input" wire:model.live="day"></flux-date-picker>
  <flux-date-picker id="stay" label="Stay" mode="range" clearable wire:model.live="stay"></flux-date-picker>
  <flux-time-picker id="time" label="Time" wire:model.live="time"></flux-time-picker>
  <flux-datetime-picker id="moment" label="Moment" wire:model.live="moment"></flux-datetime-picker>
  <flux-calendar id="days" label="Days" multiple wire:model.live="days"></flux-calendar>
  <flux-button id="change" wire:click="change">Change</flux-button>
  <p id="states">
    <flux-button wire:offline icon="check">Save</flux-button>
    <flux-badge wire:offline icon="bell">Offline</flux-badge>
    <flux-callout wire:offline.flex icon="bell" heading="Offline"></flux-callout>
    <span wire:offline>Offline</span>
  </p>
  <output id="values">{{ json_encode(compact('day', 'days', 'stay', 'time', 'moment')) }}</output>

  <flux-kanban sortable x-on:move.prevent="$wire.move($event.detail.from, $event.detail.oldIndex, $event.detail.to, $event.detail.newIndex)">
    @foreach ($columns as $name => $cards)
      <flux-kanban-column name="{{ $name }}">
        <flux-kanban-column-cards>
          @foreach ($cards as $card)
            <flux-kanban-card wire:key="{{ $card }}" heading="{{ $card }}"></flux-kanban-card>
          @endforeach
        </flux-kanban-column-cards>
      </flux-kanban-column>
    @endforeach
  </flux-kanban>
  <output id="columns">{{ json_encode($columns) }}</output>

  <flux-chart wire:model="sales"><flux-chart-svg><flux-chart-bar field="sold"></flux-chart-bar></flux-chart-svg></flux-chart>
</div>
