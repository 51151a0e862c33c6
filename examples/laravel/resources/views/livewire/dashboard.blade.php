<div class="stack">
    <div class="row">
        <flux:heading size="xl" level="1">Dashboard</flux:heading>
        <flux:date-picker wire:model.live="range" mode="range" presets="last7Days last30Days thisMonth lastMonth" label="Period" label:sr-only />
    </div>

    <flux:card class="stack">
        <div>
            <flux:text>{{ $orders->count() }} {{ Str::plural('order', $orders->count()) }}</flux:text>
            <flux:heading size="xl">${{ number_format($orders->sum('total')) }}</flux:heading>
        </div>
        <flux:chart :value="$sales" class="chart" aria-label="Sales by day">
            <flux:chart.svg>
                <flux:chart.area field="total" />
                <flux:chart.line field="total" />
                <flux:chart.axis axis="x" field="date"><flux:chart.axis.tick /></flux:chart.axis>
                <flux:chart.axis axis="y" tick-prefix="$"><flux:chart.axis.grid /><flux:chart.axis.tick /></flux:chart.axis>
                <flux:chart.cursor />
            </flux:chart.svg>
            <flux:chart.tooltip>
                <flux:chart.tooltip.heading field="date" :format="['month' => 'long', 'day' => 'numeric']" />
                <flux:chart.tooltip.value field="total" label="Sales" prefix="$" />
            </flux:chart.tooltip>
        </flux:chart>
    </flux:card>
</div>
