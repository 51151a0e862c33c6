<?php

namespace App;

use Livewire\Component;

class Planner extends Component
{
    public string $day = '2026-03-09';

    public array $days = ['2026-03-02'];

    public ?array $stay = null;

    public string $time = '09:00';

    public string $moment = '2026-03-09T09:00';

    public array $columns = ['todo' => ['Pack', 'Weigh', 'Label'], 'done' => ['Pay']];

    public array $sales = [['sold' => 1], ['sold' => '2.50']];

    public function mount(): void
    {
        // Livewire gives a typed property that is null its declared value again at the next request.
        $this->stay = ['start' => '2026-03-02', 'end' => '2026-03-06'];
    }

    public function change(): void
    {
        $this->fill([
            'day' => '2027-01-31',
            'days' => [],
            'stay' => ['start' => '2027-02-01', 'end' => '2027-02-03'],
            'time' => '23:30',
            'moment' => '2027-01-31T23:30',
            'sales' => [...$this->sales, ['sold' => 4]],
        ]);
    }

    public function move(string $from, int $oldIndex, string $to, int $newIndex): void
    {
        array_splice($this->columns[$to], $newIndex, 0, array_splice($this->columns[$from], $oldIndex, 1));
    }

    public function render()
    {
        return view('planner');
    }
}
