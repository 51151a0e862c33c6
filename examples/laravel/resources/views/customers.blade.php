<x-layout>
    <div class="stack">
        <flux:heading size="xl" level="1">Customers</flux:heading>
        <flux:item.group>
            @foreach ($orders as $order)
                <flux:item>
                    <flux:item.media><flux:avatar :name="$order->customer" color="auto" size="sm" /></flux:item.media>
                    <flux:item.heading>{{ $order->customer }}</flux:item.heading>
                    <flux:item.subheading>Order {{ $order->id }}</flux:item.subheading>
                </flux:item>
            @endforeach
        </flux:item.group>
        <flux:pagination :paginator="$orders" />
    </div>
</x-layout>
