<?php

declare(strict_types=1);

namespace FluxElements\Livewire;

use Livewire\Component;
use Livewire\LivewireManager;

final class Current
{
    /** The Livewire component that is at work now, in an application that has Livewire. */
    public static function component(): ?Component
    {
        return app()->bound('livewire') ? (app(LivewireManager::class)->current() ?: null) : null;
    }
}
