<?php

namespace App\Livewire;

use App\Models\Order;
use Flux\Flux;
use Illuminate\Contracts\View\View;
use Livewire\Attributes\Layout;
use Livewire\Attributes\Locked;
use Livewire\Component;
use Livewire\WithPagination;

#[Layout('components.layout')]
class Orders extends Component
{
    use WithPagination;

    public const COLUMNS = ['customer' => 'Customer', 'placed_at' => 'Date', 'status' => 'Status', 'total' => 'Total'];

    #[Locked]
    public string $sortBy = 'placed_at';

    #[Locked]
    public string $direction = 'desc';

    public string $customer = '';

    public string $total = '';

    public string $status = 'pending';

    public function sort(string $column): void
    {
        abort_unless(isset(self::COLUMNS[$column]), 422);
        $this->direction = $this->sortBy === $column && $this->direction === 'asc' ? 'desc' : 'asc';
        $this->sortBy = $column;
        $this->resetPage();
    }

    public function save(): void
    {
        $order = Order::create(['placed_at' => now()] + $this->validate([
            'customer' => 'required|min:3',
            'total' => 'required|numeric|min:1',
            'status' => 'in:paid,pending',
        ]));
        $this->reset('customer', 'total', 'status');
        $this->modal('new-order')->close();
        Flux::toast(heading: 'Order added', text: "For {$order->customer}.", variant: 'success');
    }

    public function render(): View
    {
        return view('livewire.orders', ['orders' => Order::orderBy($this->sortBy, $this->direction)->orderBy('id')->paginate(10)]);
    }
}
