<?php

namespace App\Livewire;

use App\Models\Order;
use Flux\DateRange;
use Illuminate\Contracts\View\View;
use Livewire\Attributes\Layout;
use Livewire\Attributes\Url;
use Livewire\Component;

#[Layout('components.layout')]
class Dashboard extends Component
{
    #[Url(history: true)]
    public ?DateRange $range = null;

    public function mount(): void
    {
        $this->range ??= DateRange::last30Days();
    }

    public function render(): View
    {
        $orders = Order::when($this->range, fn ($query) => $query->whereBetween('placed_at', $this->range))->orderBy('placed_at')->get();

        return view('livewire.dashboard', [
            'orders' => $orders,
            'sales' => $orders->map(fn (Order $order) => ['date' => $order->placed_at->toDateString(), 'total' => $order->total]),
        ]);
    }
}
