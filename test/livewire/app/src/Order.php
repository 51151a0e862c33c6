<?php

namespace App;

use Livewire\Component;

class Order extends Component
{
    public array $values = ['ticks' => [7], 'picks' => [7], 'filled' => [], 'twin' => []];

    public string $far = '';

    public bool $fails = false;

    public function keep(): void {}

    public function check(): void
    {
        $this->addError('far', 'Too far');
        $this->addError('service', 'Try later');
    }

    public function send(): void
    {
        abort_if($this->fails, 500);
        $this->redirect('/other', navigate: true);
    }

    public function render()
    {
        return view('order');
    }
}
