<?php

declare(strict_types=1);

namespace Flux;

use FluxElements\Html\Values;
use FluxElements\Page\Notices;

/** What the `Flux` facade does. It is not final, so that a test can mock it. */
class FluxManager
{
    /**
     * Shows a toast: at once in Livewire, and otherwise on the next page.
     *
     * @param  int|string|null  $duration  In milliseconds. With 0 it stays.
     * @param  mixed  $position  Has no effect: `<flux:toast position>` places all toasts.
     * @param  array<string, mixed>|null  $link
     * @param  array<string, mixed>|null  $action
     */
    public function toast(
        mixed $text = '',
        mixed $heading = null,
        int|string|null $duration = null,
        mixed $variant = null,
        mixed $position = null,
        ?array $link = null,
        ?array $action = null,
    ): void {
        $words = array_map(fn ($each) => $each === null ? null : Values::text($each), compact('text', 'heading', 'variant'));

        app(Notices::class)->send('toast-show', array_filter($words + compact('duration', 'link', 'action'), fn ($each) => $each !== null));
    }

    public function modal(string $name): Modal
    {
        return new Modal(app(Notices::class), $name);
    }

    /** Every modal, to `close()`. */
    public function modals(): Modal
    {
        return new Modal(app(Notices::class), null);
    }

    public function classes(mixed $classes = null): ClassBuilder
    {
        return (new ClassBuilder)->add($classes);
    }
}
