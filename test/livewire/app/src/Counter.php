<?php

namespace App;

use Livewire\Attributes\On;
use Livewire\Component;

class Counter extends Component
{
    public int $count = 0;

    #[On('count-up')]
    public function increment(): void
    {
        $this->count++;
    }

    public function render()
    {
        return '<div><flux-button class="counter" wire:click="increment">Count {{ $count }}</flux-button></div>';
    }
}
