<?php

namespace App;

use Livewire\Component;
use Livewire\WithFileUploads;

class Controls extends Component
{
    use WithFileUploads;

    /** The modifiers of every `wire:model` in the list of controls, such as `.live`. */
    public string $modifiers = '';

    public array $values = [
        'text' => 'Ada',
        'notes' => 'Hi',
        'city' => 'Oslo',
        'code' => '1',
        'agree' => true,
        'alerts' => false,
        'days' => ['mon'],
        'plan' => 'free',
        'size' => 's',
        'tags' => ['a'],
        'fruit' => 'fig',
        'grid' => true,
        'sort' => 'new',
        'tab' => 'one',
    ];

    public bool $open = false;

    public bool $boundOpen = false;

    public string $email = '';

    public string $nickname = '';

    public bool $news = false;

    public string $status = '';

    public $photo;

    public function mount(): void
    {
        $this->modifiers = (string) request('modifiers');
    }

    public function change(): void
    {
        $this->values = [
            'text' => 'Grace',
            'notes' => 'Bye',
            'city' => 'Rome',
            'code' => '987',
            'agree' => false,
            'alerts' => true,
            'days' => ['tue'],
            'plan' => 'pro',
            'size' => 'l',
            'tags' => ['b'],
            'fruit' => 'plum',
            'grid' => false,
            'sort' => 'old',
            'tab' => 'two',
        ];
    }

    public function save(): void
    {
        $this->validate(['email' => 'required|email', 'nickname' => 'required']);
        $this->status = "Saved {$this->email}";
    }

    public function remove(int $id): void
    {
        $this->status = "Removed {$id}";
    }

    public function fail(): void
    {
        abort(500);
    }

    public function tellModal(string $event): void
    {
        $this->dispatch($event, name: 'confirm');
    }

    public function notify(): void
    {
        $this->dispatch('toast-show', text: 'Sent from PHP');
    }

    public function render()
    {
        return view('controls');
    }
}
