<div class="stack">
    <div class="row">
        <flux:heading size="xl" level="1">Orders</flux:heading>
        <flux:modal.trigger name="new-order">
            <flux:button variant="primary" icon="plus">New order</flux:button>
        </flux:modal.trigger>
    </div>

    <div>
        <flux:table :paginate="$orders" aria-label="Orders">
            <flux:table.columns>
                @foreach ($this::COLUMNS as $column => $heading)
                    <flux:table.column sortable :sorted="$sortBy === $column" :$direction wire:click="sort('{{ $column }}')">{{ $heading }}</flux:table.column>
                @endforeach
            </flux:table.columns>
            <flux:table.rows>
                @foreach ($orders as $order)
                    <flux:table.row :key="$order->id">
                        <flux:table.cell variant="strong">{{ $order->customer }}</flux:table.cell>
                        <flux:table.cell>{{ $order->placed_at->format('M j, Y') }}</flux:table.cell>
                        <flux:table.cell><flux:badge size="sm" inset="top bottom" :color="$order::COLORS[$order->status]">{{ ucfirst($order->status) }}</flux:badge></flux:table.cell>
                        <flux:table.cell>${{ number_format($order->total, 2) }}</flux:table.cell>
                    </flux:table.row>
                @endforeach
            </flux:table.rows>
        </flux:table>
    </div>

    <flux:modal name="new-order" :show="$errors->isNotEmpty()" class="narrow">
        <form wire:submit="save" class="stack">
            <flux:heading size="lg">New order</flux:heading>
            <flux:input wire:model="customer" label="Customer" />
            <flux:field>
                <flux:label>Total</flux:label>
                <flux:input wire:model="total" inputmode="decimal" icon="currency-dollar" />
                <flux:error name="total" />
            </flux:field>
            <flux:radio.group wire:model="status" label="Status" variant="segmented">
                <flux:radio value="pending" label="Pending" />
                <flux:radio value="paid" label="Paid" />
            </flux:radio.group>
            <div class="row">
                <flux:modal.close><flux:button variant="ghost">Cancel</flux:button></flux:modal.close>
                <flux:button type="submit" variant="primary">Add order</flux:button>
            </div>
        </form>
    </flux:modal>
</div>
