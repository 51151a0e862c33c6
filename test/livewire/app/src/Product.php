<?php

namespace App;

use Livewire\Component;
use Livewire\WithFileUploads;

class Product extends Component
{
    use WithFileUploads;

    public array $photos = [];

    public array $papers = [];

    public $values = [
        'slider' => 40, 'range' => [20, 80], 'toggle' => true, 'rating' => 3, 'color' => '#ff0000', 'number' => 1.5,
        'phone' => '+12015550123', 'editor' => '<p>Old</p>', 'composer' => 'Hi',
        'pillbox' => ['a'], 'tree' => ['x'], 'step' => 'one', 'split' => 50,
    ];

    public function change(): void
    {
        $this->values = [
            'slider' => 1, 'range' => [2, 3], 'toggle' => true, 'rating' => 5, 'color' => '#0000ff', 'number' => 7,
            'phone' => '+442079460958', 'editor' => '<p>New</p>', 'composer' => '',
            'pillbox' => ['b'], 'tree' => [], 'step' => 'one', 'split' => 20,
        ];
    }

    public function removeFirstPaper(): void
    {
        array_shift($this->papers);
    }

    public function render()
    {
        return view('product');
    }
}
